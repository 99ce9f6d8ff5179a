import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What a program can see of the classes of {@link #MODULES}, as javac reads them from the JDK or from the subset. */
final class Api {
    static final List<String> MODULES = List.of("java.base", "java.logging");

    private static final Path SOURCES = Path.of("runtime/java");
    /** A subclass of one of these could not work in the subset, which therefore hides their constructors. */
    private static final Set<String> CLOSED =
            Set.of("java.lang.ClassLoader", "java.lang.Thread", "java.lang.reflect.AccessibleObject");

    /** The signature has all that a caller or a subclass depends on, with type variables numbered. */
    record Member(String name, String parameters, String signature, String owner, boolean isDeprecated) {
    }

    private final Elements elements;
    private final Types types;

    private Api(List<String> options, List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
        JavacTask task = (JavacTask) compiler.getTask(
                null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
        elements = task.getElements();
        types = task.getTypes();
    }

    static Api ofJdk() throws IOException {
        return new Api(List.of(), List.of());
    }

    static Api ofSubset() throws IOException {
        return new Api(
                List.of("--patch-module", "java.base=" + SOURCES, "--limit-modules", "java.base", "-proc:none"),
                sourceFiles());
    }

    private static List<Path> sourceFiles() throws IOException {
        try (Stream<Path> paths = Files.walk(SOURCES.resolve("java"))) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The canonical names of the visible classes that the subset has a source for, nested ones included. */
    Set<String> subsetClasses() throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path file : sourceFiles()) {
            String path = SOURCES.relativize(file).toString();
            addVisible(find(path.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", ".")), names);
        }
        return names;
    }

    private static void addVisible(TypeElement type, Set<String> names) {
        if (isVisible(type)) {
            names.add(type.getQualifiedName().toString());
            ElementFilter.typesIn(type.getEnclosedElements()).forEach(member -> addVisible(member, names));
        }
    }

    TypeElement find(String name) {
        return MODULES.stream().map(elements::getModuleElement).filter(Objects::nonNull)
                .map(module -> elements.getTypeElement(module, name)).filter(Objects::nonNull)
                .findFirst().orElse(null);
    }

    String packageOf(String name) {
        return elements.getPackageOf(find(name)).toString();
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    String header(String name) {
        TypeElement type = find(name);
        Set<Modifier> modifiers = new TreeSet<>(type.getModifiers());
        modifiers.removeAll(Set.of(Modifier.SEALED, Modifier.NON_SEALED));
        if (!isExtensible(type) && type.getKind().isClass()) {
            modifiers.removeAll(Set.of(Modifier.FINAL, Modifier.ABSTRACT));
        }
        List<TypeVariable> variables = variablesOf(type);
        return numbered(modifiers + " " + type.getKind() + bounds(variables), variables);
    }

    /** Every visible supertype by its name, with the arguments that it has in this class. */
    Map<String, String> supertypes(String name) {
        TypeElement type = find(name);
        Map<String, String> found = new TreeMap<>();
        List<TypeMirror> pending = new ArrayList<>(types.directSupertypes(type.asType()));
        while (!pending.isEmpty()) {
            TypeMirror supertype = pending.removeLast();
            if (isVisible(types.asElement(supertype))) {
                found.put(types.erasure(supertype).toString(), numbered(supertype.toString(), variablesOf(type)));
            }
            pending.addAll(types.directSupertypes(supertype));
        }
        return found;
    }

    /** The visible members, inherited ones included, by name and erased parameters. */
    Map<String, Member> members(String name) {
        TypeElement type = find(name);
        Map<String, Element> chosen = new TreeMap<>();
        for (Element member : elements.getAllMembers(type)) {
            boolean isHidden = member.getModifiers().contains(Modifier.PROTECTED) && !isExtensible(type);
            if (isVisible(member) && !isHidden) {
                chosen.merge(nameOf(member) + parameters(type, member), member, this::overrider);
            }
        }
        Map<String, Member> found = new TreeMap<>();
        chosen.forEach((key, member) -> found.put(key, new Member(nameOf(member), parameters(type, member),
                signature(type, member), member.getEnclosingElement().toString(), elements.isDeprecated(member))));
        return found;
    }

    private Element overrider(Element left, Element right) {
        Element leftOwner = left.getEnclosingElement();
        Element rightOwner = right.getEnclosingElement();
        if (isSubclass(leftOwner, rightOwner) || isSubclass(rightOwner, leftOwner)) {
            return isSubclass(leftOwner, rightOwner) ? left : right;
        }
        return rightOwner.getKind().isClass() ? right : left;
    }

    private boolean isSubclass(Element type, Element supertype) {
        return types.isSubtype(types.erasure(type.asType()), types.erasure(supertype.asType()));
    }

    private static boolean isExtensible(TypeElement type) {
        return !type.getModifiers().contains(Modifier.FINAL) && !CLOSED.contains(type.toString())
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream().anyMatch(Api::isVisible);
    }

    private static String nameOf(Element member) {
        return member.getKind() == ElementKind.CONSTRUCTOR ? "new" : member.getSimpleName().toString();
    }

    private String parameters(TypeElement type, Element member) {
        if (!(member instanceof ExecutableElement)) {
            return "";
        }
        return ((ExecutableType) types.asMemberOf((DeclaredType) type.asType(), member)).getParameterTypes().stream()
                .map(parameter -> types.erasure(parameter).toString().replaceAll("\\b[a-z]+\\.(?=\\w)", ""))
                .map(parameter -> parameter.replace("...", "[]"))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private String signature(TypeElement type, Element member) {
        Set<Modifier> modifiers = new TreeSet<>(member.getModifiers());
        modifiers.retainAll(Set.of(Modifier.PUBLIC, Modifier.STATIC, Modifier.ABSTRACT, Modifier.FINAL));
        if (member instanceof TypeElement) {
            return "class";
        }
        TypeMirror own = types.asMemberOf((DeclaredType) type.asType(), member);
        List<TypeVariable> variables = new ArrayList<>(variablesOf(type));
        if (member instanceof VariableElement field) {
            return numbered(modifiers + " " + own, variables) + " = " + field.getConstantValue();
        }
        if (!isExtensible(type) && type.getKind().isClass()) {
            modifiers.removeAll(Set.of(Modifier.FINAL, Modifier.ABSTRACT));
        }
        ExecutableType method = (ExecutableType) own;
        variables.addAll(method.getTypeVariables());
        List<String> thrown = method.getThrownTypes().stream().filter(this::isChecked).map(Object::toString).sorted()
                .toList();
        String parameters = method.getParameterTypes().toString().replace("...", "[]");
        return numbered(modifiers + bounds(method.getTypeVariables()) + " " + method.getReturnType() + " (" + parameters
                + (((ExecutableElement) member).isVarArgs() ? " varargs" : "") + ") throws " + thrown, variables);
    }

    private boolean isChecked(TypeMirror thrown) {
        return Stream.of("java.lang.RuntimeException", "java.lang.Error")
                .noneMatch(name -> types.isSubtype(thrown, find(name).asType()));
    }

    private static List<TypeVariable> variablesOf(TypeElement type) {
        return type.getTypeParameters().stream().map(parameter -> (TypeVariable) parameter.asType()).toList();
    }

    private static String bounds(List<? extends TypeVariable> variables) {
        return variables.stream().map(variable -> " <" + variable + " extends " + variable.getUpperBound() + ">")
                .collect(Collectors.joining());
    }

    private static String numbered(String text, List<TypeVariable> variables) {
        for (int i = variables.size() - 1; i >= 0; i--) {
            text = text.replaceAll("\\b" + variables.get(i) + "\\b", "#" + i);
        }
        return text;
    }
}
