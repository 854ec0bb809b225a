#!/usr/bin/env node
import { cliModule } from './cliModule.js';

const { main } = await import(cliModule('main'));
await main(process.argv.slice(2));
