// What a key type takes and what a key holds, found out at run time. Usage: node introspection.js [TYPE]
import { KeyMgmt, PKey, Selection } from 'evpkit';

const names = (descriptors) => descriptors.map(({ key }) => key).join(' ');

const manager = KeyMgmt.fetch(process.argv[2] ?? 'EC');
console.log(`${manager.names.join(', ')}, from the ${manager.provider.name} provider`);
console.log('To generate:', names(manager.genSettableParams()));
console.log('To import a public key:', names(manager.importTypes(Selection.publicKey)));
console.log('To read:', names(manager.gettableParams()));

const key = PKey.generate('EC', { group: 'K-283' });
console.log('\nThe field of K-283:');
for (const { key: name, value } of key.getParams(['field-type', 'm', 'basis-type', 'tp', 'k1', 'k2', 'k3'])) {
  console.log(' ', name, value);
}
