import { transformAsync } from '@babel/core';

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!/(app|lazy-tree)\.tsx$/.test(filename)) return;
    const { code } = await transformAsync(source, {
      filename,
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: ['babel-plugin-react-compiler'],
    });
    // The compiler skips, in silence, a component that it finds unsafe.
    if (!code.includes('react/compiler-runtime')) throw new Error(`React Compiler skipped ${filename}.`);
    return code;
  },
};

export default { plugins: [reactCompiler] };
