// No program can name a package-private superclass, so losing one breaks none. The public methods
// that it gave are still compared.
import japicmp.model.JApiCompatibilityChangeType
import javassist.Modifier

for (type in jApiClasses) {
  def old = type.superclass.oldSuperclass
  if (old.isPresent() && !Modifier.isPublic(old.get().modifiers)) {
    for (changes in [type.compatibilityChanges, type.superclass.compatibilityChanges]) {
      changes.removeIf { it.type == JApiCompatibilityChangeType.SUPERCLASS_REMOVED }
    }
  }
}
return jApiClasses
