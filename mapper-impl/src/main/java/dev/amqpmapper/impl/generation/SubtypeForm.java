package dev.amqpmapper.impl.generation;

import dev.amqpmapper.impl.binding.SubtypeCodec;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/**
 * One of several subtypes, chosen by its class or by the bytes that it starts with.
 *
 * @param classes the class of each subtype
 * @param forms the form of each, with its mark
 * @param marks finds a subtype by its first bytes
 */
record SubtypeForm(List<Class<?>> classes, List<Form> forms, Prefixes marks) implements Form {
  /** Any more would make a method that is too long to be compiled. They are handed over. */
  private static final int MAX_SUBTYPES = 64;

  static <W, R> @Nullable Form of(Forms<W, R> all, SubtypeCodec<W, R> codec) {
    List<Class<?>> classes = new ArrayList<>();
    List<Form> forms = new ArrayList<>();
    List<List<byte[]>> starts = new ArrayList<>();
    for (SubtypeCodec.Case<W, R> subtype : codec.cases()) {
      Form form = forms.size() < MAX_SUBTYPES ? all.of(subtype.codec()) : null;
      if (form != null) {
        DirectFormat.SubtypeMark mark = all.format.markOf(codec, subtype);
        classes.add(subtype.type().raw());
        forms.add(mark.frame() == null ? form : new FramedForm(mark.frame(), form));
        starts.add(mark.starts());
      }
    }
    return forms.isEmpty() ? null : new SubtypeForm(classes, forms, new Prefixes(starts));
  }

  @Override
  public void write(WriteMethod method, Local value, Sum depth, Label decline) {
    Code code = method.code;
    Local actual = code.call(Object.class, "getClass", value).keep();
    var done = new Label();
    for (int i = 0; i < forms.size(); i++) {
      int scope = code.beginScope();
      var next = new Label();
      code.jumpIf(actual, Opcodes.IF_ACMPNE, classes.get(i), next);
      method.requireRoom(forms.get(i).fixedSize(), decline);
      forms.get(i).write(method, value, depth, decline);
      code.jump(done).mark(next).endScope(scope);
    }
    code.jump(decline).mark(done);
  }

  @Override
  public void read(ReadMethod method, Local result, Local limit, Sum depth, Label decline) {
    Code code = method.code;
    Label[] cases = Code.labels(forms.size());
    var done = new Label();
    code.call(Prefixes.class, "find", marks, method.in, method.bytes, method.at, limit);
    code.select(cases, decline);
    for (int i = 0; i < cases.length; i++) {
      int scope = code.mark(cases[i]).beginScope();
      forms.get(i).read(method, result, limit, depth, decline);
      code.jump(done).endScope(scope);
    }
    code.mark(done);
  }
}
