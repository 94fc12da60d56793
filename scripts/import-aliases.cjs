// dependency-cruiser reads tsconfig's `paths` through an API that TypeScript 7 lacks, so it gets them in webpack's form.
module.exports = { resolve: { alias: { '@': require('node:path').join(__dirname, '..') } } };
