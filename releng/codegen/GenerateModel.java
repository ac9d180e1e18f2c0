import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator outside Eclipse. The argument is a folder that holds {@code model/baton.genmodel}. */
public final class GenerateModel {
    private static final String PROJECT = "org.baton.model";

    private GenerateModel() {}

    public static void main(String[] args) {
        EcorePlugin.getPlatformResourceMap().put(PROJECT, URI.createFileURI(new File(args[0]).getAbsolutePath() + "/"));
        GenModel model = load();
        model.reconcile();
        model.setCanGenerate(true);
        model.setValidateModel(true);
        exitOnError(model.diagnose());

        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(model);
        exitOnError(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static GenModel load() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI uri = URI.createPlatformResourceURI(PROJECT + "/model/baton.genmodel", true);
        return (GenModel) resources.getResource(uri, true).getContents().get(0);
    }

    private static void exitOnError(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            print(diagnostic, "");
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic, String indent) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            System.err.println(indent + diagnostic.getMessage());
            diagnostic.getChildren().forEach(child -> print(child, indent + "  "));
        }
    }
}
