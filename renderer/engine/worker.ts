import { expose } from 'comlink';
import { runRule } from '../../src/quickjs/run-rule.js';
import { runRulesWith } from '../../src/simulation/rule-of.js';
import { service } from './service.js';

runRulesWith(runRule);

// The lock is let go only when this worker dies, which is how the page finds out.
const life = new Promise<boolean>((held) => {
  if (!('locks' in navigator)) held(false);
  else
    void navigator.locks
      .request(self.name, () => new Promise(() => held(true)))
      .catch(() => held(false));
});

expose({ ...service, holdsLock: () => life });
