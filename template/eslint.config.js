import { defineConfig } from 'eslint/config';
import keelson from 'keelson/lint';

export default defineConfig(keelson);
