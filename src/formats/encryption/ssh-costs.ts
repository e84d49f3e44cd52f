// bcrypt and Argon2 spend from the same allowance as the other KDFs, at rates that make a unit take about as long.
import { EvpError } from '../../common/errors.js';
import type { KdfBudget } from '../../core/dispatch/key-files.js';

const BCRYPT_ROUND = 5000;

function explained(cost: string, spend: () => void): void {
  try {
    spend();
  } catch (error) {
    throw error instanceof EvpError ? new EvpError(error.code, `${cost}. ${error.message}`, { cause: error }) : error;
  }
}

export function spendBcrypt(budget: KdfBudget, rounds: number): void {
  explained(`The key takes ${rounds} rounds of bcrypt, each of which counts as ${BCRYPT_ROUND}`, () =>
    budget.spendIterations(rounds * BCRYPT_ROUND),
  );
}

export function spendArgon2(budget: KdfBudget, kibibytes: number, passes: number): void {
  explained(`The key takes ${kibibytes} KiB for Argon2, which has the limit of scrypt`, () =>
    budget.spendScryptBytes(1024 * kibibytes),
  );
  explained(`The key takes ${passes} passes of Argon2, each of which counts as a round for every KiB`, () =>
    budget.spendIterations(kibibytes * passes),
  );
}
