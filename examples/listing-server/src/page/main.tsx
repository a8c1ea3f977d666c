import { createRoot } from 'react-dom/client';
import { Cities } from './Cities.tsx';

createRoot(document.getElementById('root')!).render(<Cities />);
