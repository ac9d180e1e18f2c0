package org.baton.ui.source;

import java.util.Optional;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.assist.Meanings;
import org.baton.edit.assist.Mentions;
import org.baton.lang.Location;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Theme;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.DefaultHyperlinkPresenter;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlinkPresenter;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;

/** Colours, completion, hover and links for the Source page. */
@NonNullByDefault({})
final class Configuration extends SourceViewerConfiguration {
    private static final int ASSIST_DELAY_MS = 150;

    private final Session session;
    private final SourcePage page;

    Configuration(Session session, SourcePage page) {
        this.session = session;
        this.page = page;
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return 2;
    }

    @Override
    public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {"  ", "\t", ""};
    }

    /** The session's document has the one history. */
    @Override
    public IUndoManager getUndoManager(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        DefaultDamagerRepairer lines = new DefaultDamagerRepairer(new Scanner());
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(lines, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(lines, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Completer(session), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(ASSIST_DELAY_MS);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        Runnable colour = () -> {
            assistant.setProposalSelectorBackground(Markers.paper());
            assistant.setProposalSelectorForeground(Hue.TEXT.color());
        };
        colour.run();
        Theme.onChange(page, colour);
        return assistant;
    }

    /** Plain text: the usual control would take an IE's name for a tag. */
    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return parent -> new DefaultInformationControl(parent, (String) null, null);
    }

    private String meaning(int offset) {
        Source source = session.analysed();
        String text = source.text().equals(session.document().text()) ? Meanings.hover(source, offset) : "";
        return text.isEmpty() ? null : text;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new ITextHover() {
            @Override
            public IRegion getHoverRegion(ITextViewer in, int offset) {
                return new Region(offset, 1);
            }

            @Override
            public String getHoverInfo(ITextViewer in, IRegion region) {
                return meaning(region.getOffset());
            }
        };
    }

    @Override
    public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
        InformationPresenter presenter = new InformationPresenter(getInformationControlCreator(viewer));
        presenter.setInformationProvider(
                new IInformationProvider() {
                    @Override
                    public IRegion getSubject(ITextViewer in, int offset) {
                        return new Region(offset, 0);
                    }

                    @Override
                    public String getInformation(ITextViewer in, IRegion subject) {
                        return meaning(subject.getOffset());
                    }
                },
                IDocument.DEFAULT_CONTENT_TYPE);
        return presenter;
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {(in, region, several) -> links(region.getOffset())};
    }

    @Override
    public IHyperlinkPresenter getHyperlinkPresenter(ISourceViewer viewer) {
        return new DefaultHyperlinkPresenter(Hue.ACCENT.color().getRGB());
    }

    private IHyperlink[] links(int offset) {
        Source source = session.document().source();
        Optional<Location> target = Mentions.definition(source, offset);
        return target.isEmpty()
                ? null
                : new IHyperlink[] {
                    new Link(Mentions.at(source, offset).orElseThrow().span(), target.get(), page)
                };
    }

    private record Link(Span name, Location target, SourcePage page) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.start(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            page.goTo(target);
        }
    }
}
