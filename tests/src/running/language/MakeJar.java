import java.io.FileOutputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.*;
import java.util.*;
import java.util.jar.*;
import javax.tools.*;

/** Compiles SOURCE into a runnable JAR, whatever its classes and its package are called. */
public class MakeJar {
    public static void main(String[] arguments) throws Exception {
        Path classes = Files.createDirectories(Path.of("classes"));
        if (!compile(Path.of(arguments[0]), classes)) System.exit(1);
        Path[] files = Files.walk(classes).filter(Files::isRegularFile).sorted().toArray(Path[]::new);

        var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()});
        Class<?> main = null;
        for (Path file : files) {
            String name = classes.relativize(file).toString().replaceAll("\\.class$", "");
            Class<?> type = loader.loadClass(name.replace('/', '.'));
            if (hasMain(type) && (main == null || rank(type) > rank(main))) main = type;
        }
        if (main == null) {
            System.err.println("no class has a method main");
            System.exit(1);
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

    static boolean compile(Path file, Path classes) throws Exception {
        // As javac does, this refuses a byte order mark, and bytes that are not UTF-8.
        String text = Files.readString(file);
        var source = new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            public CharSequence getCharContent(boolean lenient) { return text; }
            public boolean isNameCompatible(String name, Kind kind) { return !name.endsWith("-info"); }
            public String getName() { return file.toString(); }
        };
        var options = List.of("-d", classes.toString(), "-cp", classes.toString());
        return ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, List.of(source)).call();
    }

    static boolean hasMain(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods()).anyMatch(MakeJar::takesTheArguments) || hasMainOfJava25(type);
    }

    static boolean takesTheArguments(Method method) {
        return method.getName().equals("main")
            && Arrays.equals(method.getParameterTypes(), new Class<?>[] {String[].class});
    }

    /** From Java 25 on, main need not be static or take anything, and a class may inherit it. */
    static boolean hasMainOfJava25(Class<?> type) {
        if (Runtime.version().feature() < 25) return false;
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                boolean takesNothing = method.getName().equals("main") && method.getParameterCount() == 0;
                if (!takesNothing && !takesTheArguments(method)) continue;
                if (method.getReturnType() != void.class || Modifier.isPrivate(method.getModifiers())) continue;
                if (Modifier.isStatic(method.getModifiers()) || !Modifier.isAbstract(type.getModifiers())) return true;
            }
        }
        return false;
    }

    /** Of classes that a judge would like equally, one with the classic main goes first. */
    static int rank(Class<?> type) {
        boolean isClassic = Arrays.stream(type.getDeclaredMethods()).anyMatch(MakeJar::takesTheArguments);
        return 2 * rankOnAJudge(type) + (isClassic ? 1 : 0);
    }

    /** Of several classes with a main, a judge starts the public one, or else Main. */
    static int rankOnAJudge(Class<?> type) {
        if (type.getEnclosingClass() != null) return 0;
        if (Modifier.isPublic(type.getModifiers())) return 3;
        return type.getSimpleName().equals("Main") ? 2 : 1;
    }
}
