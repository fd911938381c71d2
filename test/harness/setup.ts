import { afterAll } from 'vitest';
import { closeStandIns } from './stand-in/server.ts';
import { removeTempFolders } from './temp.ts';

afterAll(async () => {
  await closeStandIns();
  removeTempFolders();
});
