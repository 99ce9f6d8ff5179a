import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the JDK's public names, from which the compiler tells a name outside the subset from a mistake. Run it with
 * JDK 25 from the project's root: {@code java scripts/jdk/WriteJdkNames.java}.
 */
public class WriteJdkNames {
    private static final Path OUTPUT = Path.of("src/check/names/jdk");
    private static final int WIDTH = 150;

    /** The classes whose members are listed even while the runtime does not have them. */
    private static final Pattern LIKELY = Pattern.compile(
            "java\\.(lang|math|nio\\.charset|util(\\.(function|random|regex|stream|concurrent\\.atomic))?)\\.[A-Z].*"
                    + "|java\\.io\\.(Buffered|ByteArray|CharArray|Data|Filter|Input|Output|Print|Reader|String|Writer).*"
                    + "|java\\.util\\.concurrent\\.(Concurrent|CopyOnWrite|TimeUnit).*");

    private static final Pattern UNLIKELY = Pattern.compile(
            ".*(Thread|Process|Module|Loader|Bundle|Calendar|Timer|TimeZone|Permission|Security|Stack[WF]|Updater"
                    + "|Package|Scoped|Stable|Runtime$|Runtime\\$|Charset(En|De)coder).*");

    /** The packages whose classes, where the runtime lacks them, have stand-ins with the true supertypes. */
    private static final Pattern WITH_HEADERS = Pattern.compile(
            "java\\.(io|lang(\\.(annotation|constant|invoke|ref|reflect))?|math|net|nio(\\.(channels|charset|file))?"
                    + "|security|text|time.*|util.*)");

    public static void main(String[] args) throws IOException {
        Map<String, Set<String>> packages = new TreeMap<>();
        for (var module : ModuleFinder.ofSystem().findAll()) {
            for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
                if (!exports.isQualified()) {
                    packages.put(exports.source(), new TreeSet<>());
                }
            }
        }
        Map<String, Set<String>> members = new TreeMap<>();
        Map<String, Set<String>> headers = new TreeMap<>();
        List<Class<?>> classes = new ArrayList<>();
        for (String module : Api.MODULES) {
            classes.addAll(classesOf(module, packages.keySet()));
        }
        for (Class<?> type : classes) {
            if (WITH_HEADERS.matcher(type.getPackageName()).matches()) {
                headers.put(type.getName(), Set.of(header(type)));
            }
            if (type.getEnclosingClass() == null) {
                packages.get(type.getPackageName()).add(type.getSimpleName());
            }
            Set<String> own = isListed(type) ? ownMembers(type) : Set.of();
            if (!own.isEmpty()) {
                members.put(type.getCanonicalName(), own);
            }
        }
        write("classes.ts", "jdkClasses",
                "Each exported package, with its public classes if it is in java.base or java.logging.", packages);
        write("members.ts", "jdkMembers", "Each class, with the members that no listed supertype has.", members);
        write("headers.ts", "jdkHeaders", "Each class by its binary name, with its header less the name.", headers);
    }

    /** The bounds of type parameters are left out, as the code that uses the header is known to be valid. */
    private static String header(Class<?> type) {
        String parameters = Arrays.stream(type.getTypeParameters()).map(Type::getTypeName).collect(Collectors.joining(","));
        Map<Boolean, String> supertypes = visibleSupertypes(type).distinct().collect(Collectors.groupingBy(
                parent -> rawClass(parent).isInterface() && !type.isInterface(),
                Collectors.mapping(parent -> shorten(parent, type), Collectors.joining(", "))));
        return (type.isInterface() ? "interface" : "class") + (parameters.isEmpty() ? "" : "<" + parameters + ">")
                + (supertypes.containsKey(false) ? " extends " + supertypes.get(false) : "")
                + (supertypes.containsKey(true) ? " implements " + supertypes.get(true) : "");
    }

    /** A supertype that is not part of the API gives way to its own supertypes, as raw types. */
    private static Stream<Type> visibleSupertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .flatMap(parent -> isVisible(rawClass(parent)) && rawClass(parent).getName().startsWith("java.")
                        ? Stream.of(parent)
                        : visibleSupertypes(rawClass(parent)).map(WriteJdkNames::rawClass));
    }

    private static Class<?> rawClass(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static String shorten(Type parent, Class<?> type) {
        String implied = "(java\\.lang|" + Pattern.quote(type.getPackageName()) + ")\\.(?=[A-Z])";
        return parent.getTypeName().replaceAll(implied, "").replace('$', '.').replace(", ", ",");
    }

    private static List<Class<?>> classesOf(String module, Set<String> exported) throws IOException {
        try (ModuleReader reader = ModuleFinder.ofSystem().find(module).orElseThrow().open()) {
            return reader.list()
                    .filter(path -> path.endsWith(".class") && path.contains("/"))
                    .map(path -> path.substring(0, path.length() - ".class".length()).replace('/', '.'))
                    .filter(name -> exported.contains(name.substring(0, name.lastIndexOf('.'))))
                    .<Class<?>>map(name -> Class.forName(ModuleLayer.boot().findModule(module).orElseThrow(), name))
                    .filter(WriteJdkNames::isVisible)
                    .toList();
        }
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isListed(Class<?> type) {
        String name = type.getName();
        Path source = Path.of("runtime/java", type.getNestHost().getName().replace('.', '/') + ".java");
        boolean isLikely = LIKELY.matcher(name).matches() && !UNLIKELY.matcher(name).matches();
        return isVisible(type) && (isLikely || Files.exists(source));
    }

    private static Set<Class<?>> ancestors(Class<?> type) {
        Set<Class<?>> found = new LinkedHashSet<>(List.of(type));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .forEach(parent -> found.addAll(ancestors(parent)));
        found.add(Object.class);
        return found;
    }

    /** A field or class is its name, a method {@code name()}, and overloads are {@code name(I,String;J*)}. */
    private static Set<String> ownMembers(Class<?> type) {
        Set<String> own = allMembers(type);
        for (Class<?> ancestor : ancestors(type)) {
            if (ancestor != type && isListed(ancestor)) {
                own.removeAll(allMembers(ancestor));
            }
        }
        // An enum's implied methods are always there.
        own.removeAll(type.isEnum() ? Set.of("values(", "valueOf(String") : Set.of());
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                own.add("new(" + parameters(constructor));
            }
        }
        Map<String, List<String>> overloads = new TreeMap<>();
        Set<String> entries = new TreeSet<>();
        for (String member : own) {
            String[] parts = member.split("\\(", -1);
            if (parts.length == 1) {
                entries.add(member);
            } else {
                overloads.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
            }
        }
        overloads.forEach((name, lists) -> {
            boolean isAlone = allMembers(type).stream().filter(member -> member.startsWith(name + "(")).count() == 1;
            entries.add(isAlone ? name + "(" : name + "(" + String.join("; ", lists) + ")");
        });
        return entries;
    }

    private static Set<String> allMembers(Class<?> type) {
        Set<String> found = new TreeSet<>();
        for (Class<?> owner : ancestors(type)) {
            for (Method method : owner.getDeclaredMethods()) {
                boolean isInherited = owner == type || !owner.isInterface() || !Modifier.isStatic(method.getModifiers());
                if (isVisible(method.getModifiers()) && !method.isSynthetic() && isInherited) {
                    found.add(method.getName() + "(" + parameters(method));
                }
            }
            Arrays.stream(owner.getDeclaredFields())
                    .filter(field -> isVisible(field.getModifiers()))
                    .forEach(field -> found.add(field.getName()));
            Arrays.stream(owner.getDeclaredClasses())
                    .filter(member -> isVisible(member.getModifiers()))
                    .forEach(member -> found.add(member.getSimpleName()));
        }
        return found;
    }

    private static String parameters(Executable method) {
        String list = Arrays.stream(method.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(","));
        return method.isVarArgs() ? list.replaceFirst("\\[]$", "*") : list;
    }

    private static void write(String file, String name, String summary, Map<String, Set<String>> table)
            throws IOException {
        StringBuilder text = new StringBuilder("// Written by scripts/jdk/WriteJdkNames.java. Do not edit.\n\n");
        text.append("/** ").append(summary).append(" */\nexport const ").append(name).append(" = `\n");
        int lineStart = text.length();
        for (var entry : table.entrySet()) {
            for (String word : ("#" + entry.getKey() + " " + String.join(" ", entry.getValue())).split(" ")) {
                if (text.length() - lineStart + word.length() >= WIDTH) {
                    lineStart = text.append('\n').length();
                } else if (text.length() > lineStart) {
                    text.append(' ');
                }
                text.append(word);
            }
        }
        Files.writeString(OUTPUT.resolve(file), text.append("\n`;\n"));
    }
}
