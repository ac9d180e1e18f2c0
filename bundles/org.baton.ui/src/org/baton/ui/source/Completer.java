package org.baton.ui.source;

import org.baton.edit.assist.Completion;
import org.baton.ui.session.Session;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Hands JFace the proposals for the place of the caret. */
@NonNullByDefault({})
record Completer(Session session) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Completion.at(session.document().source(), offset).stream()
                .map(it -> new CompletionProposal(
                        it.text(),
                        it.replaced().start(),
                        it.replaced().length(),
                        it.text().length(),
                        null,
                        it.text(),
                        null,
                        it.meaning().isEmpty() ? null : it.meaning()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'"', '<', '$', '.'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
