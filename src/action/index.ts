import { start } from './opening.ts';

// The first requests leave now, and the rest of the code loads while they are under way.
const started = start(process.env, (line) => void rest.then(({ logOf }) => logOf(process.env).info(line)));
const rest = Promise.resolve(started.sent).then(() => import('./main.ts'));
void rest.then(({ main }) => main(process.env, started));
