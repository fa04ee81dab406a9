#!/usr/bin/env node
import { dispatch } from './dispatch';

process.exitCode = await dispatch(process.argv[1], process.argv.slice(2));
