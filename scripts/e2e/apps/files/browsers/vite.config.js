// Vite's minifier adds prefixes of its own, which would hide one that the package lacks.
export default { build: { cssMinify: false } };
