import type { TSESTree } from "@typescript-eslint/utils";
import { declarationsOf, isOfThis, isTakenFromThis } from "../syntax/classes.js";
import {
  functionAround,
  isFunction,
  keyOf,
  outermost,
  unwrap,
  type Fn,
  type Node,
  type Source,
} from "../syntax/nodes.js";
import { membersOf, readsOf, variableFor, variableOf, type Variable } from "../syntax/variables.js";
import { CALLBACK_TYPES, CALLS, PROPERTIES, TYPES, type Callback } from "./calls.js";
import { placementOf } from "./placement.js";

/** Something of Coscope's that an expression is sure to be. */
export interface Value {
  /** As in `calls.ts`. */
  readonly type: string;
  /** Tells the scope that it is, or is of, from others: a body, a call of `createScope`, or a declaration. */
  readonly owner?: Node | undefined;
  /** Only an annotation says so, and it may be a subtype. */
  readonly isDeclared?: boolean;
}

const COSCOPE: Value = { type: "coscope" };

function isOurModule(node: Node | undefined): boolean {
  return node?.type === "Literal" && String(node.value).startsWith("@coscope/");
}

function isEmpty(node: Node): boolean {
  return node.type === "Identifier"
    ? node.name === "undefined"
    : node.type === "Literal" && node.raw === "null";
}

function memberOf(value: Value | undefined, name: string | undefined): Value | undefined {
  if (!value || !name) return undefined;
  const path = `${value.type}.${name}`;
  return { type: PROPERTIES.get(path) ?? path, owner: value.owner };
}

/** What a variable or a field is, from all that is assigned to it, or else from its annotation. */
function agreedBy(
  values: (Value | undefined)[],
  declared: Value | undefined,
  place: Node,
): Value | undefined {
  const [first] = values;
  if (!first || values.some((each) => each?.type !== first.type)) return declared;
  return values.length === 1 ? first : { ...first, owner: place };
}

/** Follows Coscope's values through one file, without types. What it cannot be sure of is `undefined`. */
export class Values {
  readonly source: Source;
  readonly #known = new Map<Node | Variable, Value | undefined>();
  readonly #callbacks = new Map<Fn, Callback | undefined>();

  constructor(source: Source) {
    this.source = source;
  }

  of(node: Node): Value | undefined {
    // Fast path: only a call, a variable or a field is worth remembering.
    return node.type === "CallExpression"
      ? remember(this.#known, node, () => this.#ofCall(node))
      : this.#ofExpression(node);
  }

  typeOf(node: Node): string | undefined {
    return this.of(node)?.type;
  }

  /** The type of what `node` calls, if it is a call. */
  calleeOf(node: Node): string | undefined {
    const call = unwrap(node);
    return call.type === "CallExpression" ? this.typeOf(call.callee) : undefined;
  }

  /** How Coscope calls `fn`, where that is its only use. */
  callbackOf(fn: Fn): Callback | undefined {
    return remember(this.#callbacks, fn, () => {
      const variable = variableFor(
        this.source,
        fn.type === "FunctionDeclaration" ? fn : outermost(fn),
      );
      const declared = variable && this.#ofAnnotation(variable.defs[0].name);
      if (declared) return CALLBACK_TYPES.get(declared.type);
      const [first, ...others] = (variable ? readsOf(variable) : [fn]).map((use) => {
        const { callee, slot = "" } = placementOf(use) ?? {};
        return callee && CALLS.get(this.typeOf(callee) ?? "")?.callbacks?.[slot];
      });
      return others.every((each) => each === first) ? first : undefined;
    });
  }

  /** What a parameter, or another name or pattern that is being bound, gets. */
  ofPattern(node: Node): Value | undefined {
    return this.#boundTo(node) ?? this.#ofAnnotation(node);
  }

  #ofExpression(node: Node): Value | undefined {
    switch (node.type) {
      case "Identifier": {
        const variable = variableOf(this.source, node);
        return variable && remember(this.#known, variable, () => this.#ofVariable(variable));
      }
      case "MemberExpression":
        return isOfThis(node)
          ? remember(this.#known, node, () => this.#ofField(node))
          : memberOf(this.of(node.object), keyOf(node));
      case "NewExpression":
        return this.#ofCall(node);
      case "AwaitExpression": {
        const argument = unwrap(node.argument);
        return argument.type === "ImportExpression" && isOurModule(argument.source)
          ? COSCOPE
          : undefined;
      }
      case "TSAsExpression":
        return this.of(node.expression) ?? this.#ofType(node.typeAnnotation, node);
      case "TSQualifiedName":
        return memberOf(this.of(node.left), node.right.name);
      default:
        return unwrap(node) === node ? undefined : this.of(unwrap(node));
    }
  }

  #ofCall(node: TSESTree.CallExpression | TSESTree.NewExpression): Value | undefined {
    const { callee } = node;
    if (callee.type === "Identifier" && callee.name === "require")
      return isOurModule(node.arguments[0]) ? COSCOPE : undefined;
    const called = this.of(callee);
    const type = called && CALLS.get(called.type)?.gives;
    if (!type) return undefined;
    const isCurrent = called.type.startsWith("coscope.current");
    return { type, owner: isCurrent ? functionAround(node) : (called.owner ?? node) };
  }

  #ofVariable({ defs, references }: Variable): Value | undefined {
    const [{ type, node, name }] = defs;
    if (type === "ImportBinding") return this.#ofImport(node);
    if (type !== "Variable" && type !== "Parameter") return undefined;
    const assigned = references.filter((each) => each.isWrite() && each.identifier !== name);
    const starts = type === "Parameter" || (node.init && !isEmpty(node.init)) ? [name] : [];
    const targets = assigned.filter((each) => !each.writeExpr || !isEmpty(each.writeExpr));
    const values = [...starts, ...targets.map((each) => each.identifier)].map((each) =>
      this.ofPattern(each),
    );
    return agreedBy(values, this.#ofAnnotation(name), name);
  }

  #ofImport(node: Node): Value | undefined {
    if (node.type === "TSImportEqualsDeclaration") {
      const { moduleReference: from } = node;
      return from.type === "TSExternalModuleReference" && isOurModule(from.expression)
        ? COSCOPE
        : undefined;
    }
    if (!isOurModule((node.parent as TSESTree.ImportDeclaration).source)) return undefined;
    if (node.type !== "ImportSpecifier") return COSCOPE;
    return memberOf(COSCOPE, "name" in node.imported ? node.imported.name : node.imported.value);
  }

  #ofField(node: Node): Value | undefined {
    const declarations = declarationsOf(this.source, node);
    const values = declarations.flatMap((each) => {
      if (each.type === "Identifier") return [this.ofPattern(each)];
      const value =
        each.type === "AssignmentExpression"
          ? each.right
          : (each as TSESTree.PropertyDefinition).value;
      return value && !isEmpty(value) ? [this.of(value)] : [];
    });
    const declared = declarations.map((each) => this.#ofAnnotation(each)).find(Boolean);
    return agreedBy(values, declared, declarations[0]);
  }

  #boundTo(node: Node): Value | undefined {
    const { parent } = node;
    switch (parent?.type) {
      case "VariableDeclarator":
        return parent.init ? this.of(parent.init) : undefined;
      case "AssignmentExpression":
        return this.of(parent.right);
      case "AssignmentPattern":
        return this.ofPattern(parent);
      case "Property": {
        if (isTakenFromThis(parent)) return this.#ofField(parent);
        const [pattern, key] = [parent.parent as TSESTree.ObjectPattern, keyOf(parent)];
        const members = membersOf(this.source, pattern.typeAnnotation?.typeAnnotation);
        const field = members.find((each) => keyOf(each) === key);
        return memberOf(this.ofPattern(pattern), key) ?? (field && this.#ofAnnotation(field, node));
      }
    }
    if (!isFunction(parent)) return undefined;
    const type = this.callbackOf(parent)?.parameters[parametersOf(parent).indexOf(node)];
    return type ? { type, owner: parent } : undefined;
  }

  #ofAnnotation(node: Node, owner = node): Value | undefined {
    const annotation = (node as TSESTree.Identifier).typeAnnotation?.typeAnnotation;
    return annotation && this.#ofType(annotation, owner);
  }

  #ofType(node: Node, owner: Node): Value | undefined {
    if (node.type === "TSUnionType") {
      const [only, more] = node.types.filter(
        ({ type }) => !/^TS(Undefined|Null)Keyword$/.test(type),
      );
      return only && !more ? this.#ofType(only, owner) : undefined;
    }
    const type = node.type === "TSTypeReference" && TYPES.get(this.typeOf(node.typeName) ?? "");
    return type ? { type, owner, isDeclared: true } : undefined;
  }
}

/** Without TypeScript's `this`, which takes no argument. */
export function parametersOf(fn: Fn): Node[] {
  return fn.params.filter((each) => each.type !== "Identifier" || each.name !== "this");
}

/** While it is being worked out, the answer is `undefined`, which ends a circle such as `a = b, b = a`. */
function remember<K, V>(
  known: Map<K, V | undefined>,
  key: K,
  find: () => V | undefined,
): V | undefined {
  if (!known.has(key)) known.set(key, undefined).set(key, find());
  return known.get(key);
}
