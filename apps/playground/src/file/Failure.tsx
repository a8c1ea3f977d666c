import type { ReactNode } from 'react';

export function Failure({ title, message }: { title: string; message: string }): ReactNode {
  return (
    <div className="panel notice" role="alert">
      <h2 className="problem">{title}</h2>
      <p>{message}</p>
    </div>
  );
}
