import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';

const { diagnostics } = performCompilation(readConfiguration(process.argv[2]));
console.log(formatDiagnostics(diagnostics));
