import com.sun.source.util.*;
import java.io.FileOutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.*;
import java.util.*;
import java.util.jar.*;
import java.util.regex.*;
import javax.tools.*;

/** Compiles SOURCE into a runnable JAR, whatever its classes and its package are called. */
public class MakeJar {
    static final int JDK = Runtime.version().feature();
    static final String NEEDS_25 = " needs JDK 25 or later, and JDK " + JDK + " is too old for it:"
        + " write public static void main(String[] args) in a class";

    /** The class that the source declares first. */
    static String firstClass;

    public static void main(String[] arguments) throws Exception {
        Path classes = Files.createDirectories(Path.of("classes"));
        Path source = Path.of(arguments[0]);
        // As javac does, this refuses a byte order mark, and bytes that are not UTF-8.
        String text = Files.readString(source);
        if (!compile(source, text, classes)) {
            if (JDK < 25 && hasMainOutsideAnyClass(text)) fail("a main outside any class" + NEEDS_25);
            System.exit(1);
        }
        Path[] files = Files.walk(classes).filter(Files::isRegularFile).sorted().toArray(Path[]::new);

        var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()});
        var types = new ArrayList<Class<?>>();
        for (Path file : files) {
            String name = classes.relativize(file).toString().replaceAll("\\.class$", "");
            types.add(loader.loadClass(name.replace('/', '.')));
        }
        Class<?> main = types.stream().filter(MakeJar::canStart).max(PREFERENCE).orElse(null);
        if (main == null) {
            if (types.stream().anyMatch(MakeJar::canStartOnJava25)) fail("this form of main" + NEEDS_25);
            fail("no class has a method main that java can start");
        }

        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, main.getName());
        try (var jar = new JarOutputStream(new FileOutputStream(arguments[1]), manifest)) {
            for (Path file : files) {
                jar.putNextEntry(new JarEntry(classes.relativize(file).toString()));
                Files.copy(file, jar);
            }
        }
    }

    static void fail(String message) {
        System.err.println(message);
        System.exit(1);
    }

    static boolean compile(Path file, String text, Path classes) {
        var source = new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            public CharSequence getCharContent(boolean lenient) { return text; }
            public boolean isNameCompatible(String name, Kind kind) { return !name.endsWith("-info"); }
            public String getName() { return file.toString(); }
        };
        var options = List.of("-d", classes.toString(), "-cp", classes.toString());
        var compiler = ToolProvider.getSystemJavaCompiler();
        var task = (JavacTask) compiler.getTask(null, null, null, options, null, List.of(source));
        task.addTaskListener(new TaskListener() {
            public void started(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.ANALYZE && firstClass == null) {
                    firstClass = event.getTypeElement().getQualifiedName().toString();
                }
            }
        });
        return task.call();
    }

    /** With braces that do not pair up, a typo may have put it there. */
    static boolean hasMainOutsideAnyClass(String text) {
        Matcher main = Pattern.compile("(?m)^[a-z ]*void main *\\(").matcher(text);
        return main.find() && openBraces(text.substring(0, main.start())) == 0 && openBraces(text) == 0;
    }

    static int openBraces(String text) {
        return text.replace("}", "").length() - text.replace("{", "").length();
    }

    static boolean canStart(Class<?> type) {
        return JDK >= 25 ? canStartOnJava25(type) : hasClassicMain(type);
    }

    /** A public static void main(String[]), its own or inherited. */
    static boolean hasClassicMain(Class<?> type) {
        Method main = findMain(type, String[].class);
        return main != null && Modifier.isPublic(main.getModifiers()) && Modifier.isStatic(main.getModifiers());
    }

    /** There main need not be public or static, or take anything. For one that is not static, java makes an object. */
    static boolean canStartOnJava25(Class<?> type) {
        Method main = findMain(type, String[].class);
        if (main == null) main = findMain(type);
        if (main == null) return false;
        if (Modifier.isStatic(main.getModifiers())) return true;
        if (Modifier.isAbstract(type.getModifiers())) return false;
        try {
            return !Modifier.isPrivate(type.getDeclaredConstructor().getModifiers());
        } catch (NoSuchMethodException none) {
            return false;
        }
    }

    /** The main with these parameters that the class declares or inherits, if it is void and not private. */
    static Method findMain(Class<?> type, Class<?>... parameters) {
        // The public ones include those of interfaces.
        var methods = new ArrayList<>(List.of(type.getMethods()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            methods.addAll(List.of(owner.getDeclaredMethods()));
        }
        for (Method method : methods) {
            if (!method.getName().equals("main") || !Arrays.equals(method.getParameterTypes(), parameters)) continue;
            if (method.getReturnType() == void.class && !Modifier.isPrivate(method.getModifiers())) return method;
        }
        return null;
    }

    /** Among the classes that can start. Each rule breaks the ties of those before it. */
    static final Comparator<Class<?>> PREFERENCE = Comparator
        .<Class<?>, Boolean>comparing(type -> type.getEnclosingClass() == null)
        .thenComparing(type -> hasClassicMain(type) || isPlainlyTheMainClass(type))
        .thenComparing(MakeJar::isPublic)
        .thenComparing(MakeJar::isCalledMain)
        .thenComparing(MakeJar::isFirst);

    /** `java FILE` starts the first class, and a judge starts the public one, or else Main. Here they agree. */
    static boolean isPlainlyTheMainClass(Class<?> type) {
        return isFirst(type) && (isPublic(type) || isCalledMain(type));
    }

    static boolean isFirst(Class<?> type) {
        return type.getName().equals(firstClass);
    }

    static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers());
    }

    static boolean isCalledMain(Class<?> type) {
        return type.getSimpleName().equals("Main");
    }
}
