import japicmp.model.JApiCompatibilityChangeType
import javassist.Modifier
import javassist.bytecode.AnnotationDefaultAttribute

for (type in jApiClasses) {
  // No program can name a package-private superclass, so losing one breaks none. The public methods
  // that it gave are still compared.
  def old = type.superclass.oldSuperclass
  if (old.isPresent() && !Modifier.isPublic(old.get().modifiers)) {
    for (changes in [type.compatibilityChanges, type.superclass.compatibilityChanges]) {
      changes.removeIf { it.type == JApiCompatibilityChangeType.SUPERCLASS_REMOVED }
    }
  }

  // A new member of an annotation is abstract, but no use of the annotation needs one with a default.
  for (method in type.methods) {
    def info = method.newMethod.isPresent() ? method.newMethod.get().methodInfo2 : null
    if (info?.getAttribute(AnnotationDefaultAttribute.tag) != null) {
      method.compatibilityChanges.removeIf {
        it.type == JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS
      }
    }
  }
}
return jApiClasses
