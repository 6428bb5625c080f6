import ts from 'typescript';

/**
 * Type-checks code that is in no file, as in an app whose bundler resolves the imports. `samples` holds a `{ code }`
 * for each made-up path. Returns the reader of one sample's faults, whose lines count from 0.
 */
export function compileSamples(samples, ownOptions) {
  const compilerOptions = { module: 'Preserve', moduleResolution: 'Bundler', ...ownOptions };
  const { options } = ts.parseJsonConfigFileContent(
    { extends: './tsconfig.json', compilerOptions },
    ts.sys,
    process.cwd(),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => samples.get(file)?.code ?? ts.sys.readFile(file);
  const program = ts.createProgram([...samples.keys()], options, host);

  return (file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) => ({
        line: source.getLineAndCharacterOfPosition(start).line,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }),
    );
  };
}
