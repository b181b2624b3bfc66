import type { Binding, Late, LeafNode } from "./node.js";

/** A leaf's final values. Throws a UserError. */
export function bindingOf({ binding }: LeafNode, late: Late): Binding {
  return typeof binding === "function" ? binding(late) : binding;
}

/** Changes a leaf's final values, now or once they are known. */
export function amendBinding(node: LeafNode, amend: (binding: Binding) => Binding): void {
  const { binding } = node;
  node.binding = typeof binding === "function" ? (late) => amend(binding(late)) : amend(binding);
}
