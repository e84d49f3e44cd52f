// Finds the changes between two versions of a type that would break a program written against the older one.
// Plain assignability cannot: two copies of a class never match, methods pass with a narrowed argument, and a new
// error code fails. So this walks both types, and asks the type checker about what it finds at their leaves.
import ts from 'typescript';

const { ModifierFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;

const GENERIC = TypeFlags.InstantiableNonPrimitive | TypeFlags.Index;

/** A value flows `out` of the library to the program, or `in` from it. */
const opposite = (flow) => (flow === 'out' ? 'in' : 'out');
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const nameOf = (type) => (type.aliasSymbol ?? type.symbol)?.name;
const isNullish = (type) => (type.flags & (TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Void)) !== 0;
const isOptional = (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
const isObject = (type) => (type.isIntersection() ? type.types.every(isObject) : (type.flags & TypeFlags.Object) !== 0);
const has = (declaration, flags) => declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & flags) > 0;
const isHidden = (declaration) => has(declaration, ModifierFlags.NonPublicAccessibilityModifier);
const isReadOnly = (symbol) =>
  (symbol.flags & SymbolFlags.Accessor) === SymbolFlags.GetAccessor ||
  has(symbol.valueDeclaration, ModifierFlags.Readonly);
const under = (step, changes) => changes.map((change) => step + change);

/** One change is reached by many paths. This keeps the shortest. */
export function distinct(changes) {
  const longestFirst = changes.toSorted((left, right) => right.length - left.length);
  return [
    ...new Map(longestFirst.map((change) => [change.slice(Math.max(0, change.lastIndexOf('.'))), change])).values(),
  ];
}

export class TypeChanges {
  #checker;
  #libraryMade;
  #known = new Map();

  /** `libraryMade` names the interfaces that no program implements. Like classes, they may gain members. */
  constructor(checker, libraryMade = []) {
    this.#checker = checker;
    this.#libraryMade = libraryMade;
  }

  /** The breaking changes between the exports of two modules or namespaces. */
  inExports(before, after) {
    const checker = this.#checker;
    const resolve = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    const current = new Map(checker.getExportsOfModule(after).map((symbol) => [symbol.name, resolve(symbol)]));
    return checker.getExportsOfModule(before).flatMap((exported) => {
      const symbols = [resolve(exported), current.get(exported.name)];
      const [old, now] = symbols;
      const isLost = (meaning) => old.flags & meaning && !(now?.flags & meaning);
      if (isLost(SymbolFlags.Value) || isLost(SymbolFlags.Type)) return [`${exported.name} is gone`];
      const changes = [];
      if (old.flags & SymbolFlags.Value) {
        changes.push(...this.#between(...symbols.map((symbol) => checker.getTypeOfSymbol(symbol)), 'out'));
      }
      if (old.flags & SymbolFlags.Type) {
        // A type alone has no direction. The functions that use it hold it to theirs.
        const types = symbols.map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
        if (this.#between(...types, 'in').length > 0) changes.push(...this.#between(...types, 'out'));
      }
      return under(exported.name, changes);
    });
  }

  #between(before, after, direction) {
    const [old, now] = [before, after].map((type) => this.#concrete(type));
    if (old === now) return [];
    const isLibraryMade = old.symbol?.flags & SymbolFlags.Class || this.#libraryMade.includes(old.symbol?.name);
    const flow = isLibraryMade && !now.isUnion() ? 'out' : direction;
    const key = `${this.#identity(old)} ${this.#identity(now)} ${flow}`;
    if (!this.#known.has(key)) {
      this.#known.set(key, []); // A type may contain itself.
      this.#known.set(key, distinct(this.#compare(old, now, flow)));
    }
    return this.#known.get(key);
  }

  /** Each generic method has type parameters of its own, so by `id` alone the walk of a generic class would not end. */
  #identity(type) {
    const count = type.target?.typeParameters?.length;
    if (!count) return type.id;
    const typeArguments = this.#checker.getTypeArguments(type).slice(0, count);
    return `${type.target.id}<${typeArguments.map((argument) => this.#concrete(argument).id)}>`;
  }

  /** A type parameter stands for all that its constraint allows. */
  #concrete(type) {
    const isGeneric = (part) => (part.isUnionOrIntersection() ? part.types.some(isGeneric) : part.flags & GENERIC);
    return isGeneric(type) ? (this.#checker.getBaseConstraintOfType(type) ?? this.#checker.getUnknownType()) : type;
  }

  #compare(old, now, flow) {
    const checker = this.#checker;
    const [source, target] = flow === 'out' ? [now, old] : [old, now];
    if (target.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Void)) return [];
    if (old.isUnion() || now.isUnion()) return this.#unions(old, now, flow);
    if (isObject(old) && isObject(now)) {
      if (!this.#isBuiltIn(old) && !this.#isBuiltIn(now)) return this.#objects(old, now, flow);
      const staysList = checker.isArrayType(source) && target.symbol?.name === 'ReadonlyArray';
      if (old.target && (old.target === now.target || staysList)) {
        const [olds, news] = [old, now].map((type) => checker.getTypeArguments(type));
        const count = old.target.typeParameters?.length ?? 0;
        return olds.slice(0, count).flatMap((type, i) => this.#between(type, news[i], flow));
      }
    }
    return checker.isTypeAssignableTo(source, target) ? [] : [this.#changed(old, now)];
  }

  #isBuiltIn(type) {
    const file = type.symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
    const isNamed = type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface);
    return this.#checker.isTupleType(type) || Boolean(isNamed && /node_modules\/(typescript|@types)\//.test(file));
  }

  #changed(old, now) {
    return ` was ${this.#checker.typeToString(old)}, and is ${this.#checker.typeToString(now)}`;
  }

  /** A choice may gain members. A result must not become a choice, or begin to be absent. */
  #unions(old, now, flow) {
    const [olds, news] = [membersOf(old), membersOf(now)];
    const isChoice = olds.filter((type) => !isNullish(type) && !(type.flags & TypeFlags.BooleanLiteral)).length > 1;
    const kept = flow === 'in' ? olds : isChoice ? olds.filter((type) => !isNullish(type)) : [];
    const bounded = flow === 'in' ? [] : isChoice ? news.filter(isNullish) : news;
    const search = (type, candidates, compare, otherwise) => {
      if (candidates.some((candidate) => compare(candidate).length === 0)) return [];
      const likely = candidates.filter((other) => isObject(type) && isObject(other) && nameOf(other) === nameOf(type));
      return likely.length === 1 ? compare(likely[0]) : [` ${otherwise} ${this.#checker.typeToString(type)}`];
    };
    return [
      ...kept.flatMap((type) => search(type, news, (other) => this.#between(type, other, flow), 'has lost')),
      ...bounded.flatMap((type) => search(type, olds, (other) => this.#between(other, type, flow), 'may now be')),
    ];
  }

  #objects(old, now, flow) {
    const checker = this.#checker;
    const added = new Map(checker.getPropertiesOfType(now).map((member) => [member.escapedName, member]));
    const changes = checker.getPropertiesOfType(old).flatMap((member) => {
      const current = added.get(member.escapedName);
      added.delete(member.escapedName);
      if (member.name.startsWith('#') || isHidden(member.valueDeclaration)) return [];
      if (!current || isHidden(current.valueDeclaration)) return [`.${member.name} is gone`];
      if (flow === 'out' && isReadOnly(current) && !isReadOnly(member)) return [`.${member.name} is now read-only`];
      const types = [member, current].map((symbol) => checker.getTypeOfSymbol(symbol));
      return under(`.${member.name}`, this.#between(...types, flow));
    });
    for (const member of added.values()) {
      if (flow === 'in' && !isOptional(member)) changes.push(`.${member.name} is new and required`);
    }
    for (const { keyType, type } of checker.getIndexInfosOfType(old)) {
      const current = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      changes.push(...under('[key]', current ? this.#between(type, current.type, flow) : [' is gone']));
    }
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      const overloads = checker.getSignaturesOfType(now, kind).filter(({ declaration }) => !isHidden(declaration));
      for (const signature of checker.getSignaturesOfType(old, kind)) {
        // The report leaves a private constructor out, so an undeclared one is no promise.
        if (!signature.declaration || isHidden(signature.declaration)) continue;
        const tries = overloads.map((overload) => this.#signatures(signature, overload, flow));
        if (!tries.some(({ length }) => length === 0)) changes.push(...(tries[0] ?? [' cannot be called']));
      }
    }
    return changes;
  }

  #signatures(old, now, flow) {
    const changes = old.parameters.flatMap(({ name }, i) => {
      if (i >= now.parameters.length && !ts.hasRestParameter(now.declaration)) return [`(${name}) is gone`];
      const types = [old, now].map((signature) => signature.getTypeParameterAtPosition(i));
      return under(`(${name})`, this.#between(...types, opposite(flow)));
    });
    if (flow === 'out' && now.minArgumentCount > old.minArgumentCount) changes.push('() needs more arguments');
    return [...changes, ...under('()', this.#between(old.getReturnType(), now.getReturnType(), flow))];
  }
}
