import { Client, type Timing } from '../../src/github/http/client.ts';
import { type StandIn, TOKEN } from './stand-in/server.ts';

export function clientOf({ url }: StandIn, timing?: Timing): Client {
  const connection = {
    token: TOKEN,
    apiUrl: url,
    graphqlUrl: `${url}/graphql`,
    owner: 'acme',
    repo: 'widget',
  };
  return new Client({ ...connection, log: () => {} }, timing);
}
