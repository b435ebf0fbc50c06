package org.dueline.ui.editor.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.BufferedRuleBasedScanner;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.ICharacterScanner;
import org.eclipse.jface.text.rules.IRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.Token;

/**
 * Colours the keys of a JSON text, in the theme's colour for links. Numbers stay plain, so that a
 * matrix of a million cells is one run of text.
 */
final class JsonColouring implements IRule {
  private final IToken key =
      new Token(
          new TextAttribute(
              JFaceResources.getColorRegistry().get(JFacePreferences.HYPERLINK_COLOR)));
  private final IToken plain = new Token(null);

  static IPresentationReconciler reconciler() {
    RuleBasedScanner scanner = new BufferedRuleBasedScanner(1 << 14);
    scanner.setRules(new JsonColouring());
    DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner);
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  @NonNullByDefault({})
  public IToken evaluate(ICharacterScanner scanner) {
    int character = scanner.read();
    if (character == ICharacterScanner.EOF) {
      return Token.EOF;
    }
    boolean string = character == '"';
    do {
      character = scanner.read();
      if (character == '\\') {
        scanner.read();
      }
    } while (character != '"' && character != '\n' && character != ICharacterScanner.EOF);
    boolean isKey = string && character == '"' && scanner.read() == ':';
    scanner.unread();
    return isKey ? key : plain;
  }
}
