export * from './model/step-library.js';
