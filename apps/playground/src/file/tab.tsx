import { createRoot } from 'react-dom/client';
import '../remote/remote.css';
import './file.css';
import { YourFile } from './YourFile.tsx';

export function mount(host: HTMLElement): void {
  createRoot(host).render(<YourFile />);
}
