import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { afterAll, beforeEach } from 'vitest';
import { removeTempFolders } from '../../test/harness/temp.ts';

// A file of tables may hold a few end-to-end cases too. Another process would not see the mutant.
beforeEach(({ skip }) => {
  const skipTest = () => skip('It starts a process.');
  Object.assign(childProcess, {
    spawn: skipTest,
    spawnSync: skipTest,
    execFile: skipTest,
    execFileSync: skipTest,
  });
  syncBuiltinESMExports();
});

afterAll(removeTempFolders);
