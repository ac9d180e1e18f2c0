// Generated from Baton.g4 by ANTLR 4.13.2
package org.baton.lang.antlr;
import org.antlr.v4.runtime.atn.*;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.*;
import org.antlr.v4.runtime.misc.*;
import org.antlr.v4.runtime.tree.*;
import java.util.List;
import java.util.Iterator;
import java.util.ArrayList;

@SuppressWarnings({"all", "warnings", "unchecked", "unused", "cast", "CheckReturnValue", "this-escape"})
public class BatonParser extends Parser {
	static { RuntimeMetaData.checkVersion("4.13.2", RuntimeMetaData.VERSION); }

	protected static final DFA[] _decisionToDFA;
	protected static final PredictionContextCache _sharedContextCache =
		new PredictionContextCache();
	public static final int
		T__0=1, T__1=2, T__2=3, T__3=4, T__4=5, T__5=6, T__6=7, T__7=8, T__8=9, 
		T__9=10, T__10=11, T__11=12, T__12=13, T__13=14, T__14=15, T__15=16, T__16=17, 
		T__17=18, T__18=19, T__19=20, T__20=21, T__21=22, T__22=23, T__23=24, 
		T__24=25, T__25=26, T__26=27, T__27=28, T__28=29, T__29=30, T__30=31, 
		T__31=32, T__32=33, T__33=34, T__34=35, T__35=36, T__36=37, T__37=38, 
		T__38=39, T__39=40, T__40=41, T__41=42, T__42=43, T__43=44, T__44=45, 
		T__45=46, T__46=47, T__47=48, T__48=49, T__49=50, T__50=51, T__51=52, 
		T__52=53, T__53=54, T__54=55, T__55=56, T__56=57, T__57=58, T__58=59, 
		T__59=60, T__60=61, T__61=62, T__62=63, T__63=64, T__64=65, T__65=66, 
		T__66=67, T__67=68, T__68=69, T__69=70, T__70=71, T__71=72, T__72=73, 
		T__73=74, T__74=75, T__75=76, T__76=77, T__77=78, T__78=79, T__79=80, 
		T__80=81, T__81=82, T__82=83, T__83=84, T__84=85, T__85=86, T__86=87, 
		T__87=88, T__88=89, T__89=90, T__90=91, T__91=92, T__92=93, T__93=94, 
		T__94=95, T__95=96, T__96=97, T__97=98, T__98=99, T__99=100, T__100=101, 
		T__101=102, T__102=103, T__103=104, T__104=105, T__105=106, T__106=107, 
		NUMBER=108, LABEL=109, PLACEHOLDER=110, NAME=111, VARIABLE=112, IE=113, 
		STRING=114, NL=115, COMMENT=116, SPACE=117, STRAY=118;
	public static final int
		RULE_file = 0, RULE_header = 1, RULE_declaration = 2, RULE_optionValue = 3, 
		RULE_choice = 4, RULE_parameter = 5, RULE_origin = 6, RULE_holding = 7, 
		RULE_claim = 8, RULE_block = 9, RULE_statement = 10, RULE_activity = 11, 
		RULE_argument = 12, RULE_body = 13, RULE_item = 14, RULE_effects = 15, 
		RULE_effect = 16, RULE_guard = 17, RULE_expression = 18, RULE_projection = 19, 
		RULE_filter = 20, RULE_disjunction = 21, RULE_conjunction = 22, RULE_negation = 23, 
		RULE_comparison = 24, RULE_primary = 25, RULE_member = 26, RULE_target = 27, 
		RULE_segment = 28, RULE_duration = 29, RULE_text = 30, RULE_label = 31, 
		RULE_word = 32, RULE_name = 33;
	private static String[] makeRuleNames() {
		return new String[] {
			"file", "header", "declaration", "optionValue", "choice", "parameter", 
			"origin", "holding", "claim", "block", "statement", "activity", "argument", 
			"body", "item", "effects", "effect", "guard", "expression", "projection", 
			"filter", "disjunction", "conjunction", "negation", "comparison", "primary", 
			"member", "target", "segment", "duration", "text", "label", "word", "name"
		};
	}
	public static final String[] ruleNames = makeRuleNames();

	private static String[] makeLiteralNames() {
		return new String[] {
			null, "'baton'", "'procedure'", "'library'", "'import'", "'spec'", "'clause'", 
			"'edition'", "'about'", "'flow'", "'option'", "'='", "'|'", "'setting'", 
			"'timer'", "'define'", "'refuse'", "'scenario'", "'with'", "','", "'omit'", 
			"'node'", "':'", "'at'", "'played'", "'by'", "'unless'", "'fragment'", 
			"'state'", "'('", "')'", "'start'", "'on'", "'cancel'", "'expiry'", "'expect'", 
			"'{'", "'}'", "'known'", "'of'", "'protocol'", "'type'", "'in'", "'interface'", 
			"'joins'", "'message'", "'answered'", "'ie'", "'field'", "'?'", "'keep'", 
			"'user'", "'plane'", "'through'", "'buffered'", "'dropped'", "'absent'", 
			"'require'", "'failure'", "'phase'", "'if'", "'else'", "'for'", "'each'", 
			"'parallel'", "'and'", "'holds'", "'stop'", "'window'", "'opens'", "'closes'", 
			"'default'", "'->'", "'over'", "'takes'", "'starts'", "'stops'", "'awaits'", 
			"'data'", "'downlink'", "'uplink'", "'from'", "'use'", "'call'", "'as'", 
			"'inferred'", "'note'", "'after'", "'new'", "'receive'", "'create'", 
			"'+='", "'release'", "'forget'", "'when'", "'then'", "'otherwise'", "'where'", 
			"'or'", "'not'", "'!='", "'is'", "'runs'", "'.'", "'['", "']'", "'ms'", 
			"'s'"
		};
	}
	private static final String[] _LITERAL_NAMES = makeLiteralNames();
	private static String[] makeSymbolicNames() {
		return new String[] {
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			null, null, null, null, null, null, null, null, null, null, null, null, 
			"NUMBER", "LABEL", "PLACEHOLDER", "NAME", "VARIABLE", "IE", "STRING", 
			"NL", "COMMENT", "SPACE", "STRAY"
		};
	}
	private static final String[] _SYMBOLIC_NAMES = makeSymbolicNames();
	public static final Vocabulary VOCABULARY = new VocabularyImpl(_LITERAL_NAMES, _SYMBOLIC_NAMES);

	/**
	 * @deprecated Use {@link #VOCABULARY} instead.
	 */
	@Deprecated
	public static final String[] tokenNames;
	static {
		tokenNames = new String[_SYMBOLIC_NAMES.length];
		for (int i = 0; i < tokenNames.length; i++) {
			tokenNames[i] = VOCABULARY.getLiteralName(i);
			if (tokenNames[i] == null) {
				tokenNames[i] = VOCABULARY.getSymbolicName(i);
			}

			if (tokenNames[i] == null) {
				tokenNames[i] = "<INVALID>";
			}
		}
	}

	@Override
	@Deprecated
	public String[] getTokenNames() {
		return tokenNames;
	}

	@Override

	public Vocabulary getVocabulary() {
		return VOCABULARY;
	}

	@Override
	public String getGrammarFileName() { return "Baton.g4"; }

	@Override
	public String[] getRuleNames() { return ruleNames; }

	@Override
	public String getSerializedATN() { return _serializedATN; }

	@Override
	public ATN getATN() { return _ATN; }

	public BatonParser(TokenStream input) {
		super(input);
		_interp = new ParserATNSimulator(this,_ATN,_decisionToDFA,_sharedContextCache);
	}

	@SuppressWarnings("CheckReturnValue")
	public static class FileContext extends ParserRuleContext {
		public Token version;
		public HeaderContext header() {
			return getRuleContext(HeaderContext.class,0);
		}
		public TerminalNode EOF() { return getToken(BatonParser.EOF, 0); }
		public TerminalNode NUMBER() { return getToken(BatonParser.NUMBER, 0); }
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public List<DeclarationContext> declaration() {
			return getRuleContexts(DeclarationContext.class);
		}
		public DeclarationContext declaration(int i) {
			return getRuleContext(DeclarationContext.class,i);
		}
		public FileContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_file; }
	}

	public final FileContext file() throws RecognitionException {
		FileContext _localctx = new FileContext(_ctx, getState());
		enterRule(_localctx, 0, RULE_file);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(71);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(68);
				match(NL);
				}
				}
				setState(73);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(74);
			match(T__0);
			setState(75);
			((FileContext)_localctx).version = match(NUMBER);
			setState(77); 
			_errHandler.sync(this);
			_la = _input.LA(1);
			do {
				{
				{
				setState(76);
				match(NL);
				}
				}
				setState(79); 
				_errHandler.sync(this);
				_la = _input.LA(1);
			} while ( _la==NL );
			setState(81);
			header();
			setState(88);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(82);
				match(NL);
				setState(84);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 277352730853117L) != 0)) {
					{
					setState(83);
					declaration();
					}
				}

				}
				}
				setState(90);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(91);
			match(EOF);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class HeaderContext extends ParserRuleContext {
		public Token kind;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public HeaderContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_header; }
	}

	public final HeaderContext header() throws RecognitionException {
		HeaderContext _localctx = new HeaderContext(_ctx, getState());
		enterRule(_localctx, 2, RULE_header);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(93);
			((HeaderContext)_localctx).kind = _input.LT(1);
			_la = _input.LA(1);
			if ( !(_la==T__1 || _la==T__2) ) {
				((HeaderContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			setState(94);
			name();
			setState(96);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==STRING) {
				{
				setState(95);
				match(STRING);
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class DeclarationContext extends ParserRuleContext {
		public DeclarationContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_declaration; }
	 
		public DeclarationContext() { }
		public void copyFrom(DeclarationContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class TimerDeclarationContext extends DeclarationContext {
		public Token title;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public DurationContext duration() {
			return getRuleContext(DurationContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public TimerDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class InterfaceDeclarationContext extends DeclarationContext {
		public NameContext id;
		public NameContext first;
		public NameContext second;
		public NameContext protocol;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public DurationContext duration() {
			return getRuleContext(DurationContext.class,0);
		}
		public InterfaceDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class MessageDeclarationContext extends DeclarationContext {
		public Token id;
		public NameContext protocol;
		public Token STRING;
		public List<Token> answers = new ArrayList<Token>();
		public List<TerminalNode> STRING() { return getTokens(BatonParser.STRING); }
		public TerminalNode STRING(int i) {
			return getToken(BatonParser.STRING, i);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public MessageDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class OmissionDeclarationContext extends DeclarationContext {
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public OmissionDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class NodeTypeDeclarationContext extends DeclarationContext {
		public NameContext id;
		public NameContext layer;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public NodeTypeDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class OptionDeclarationContext extends DeclarationContext {
		public Token flow;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public List<OptionValueContext> optionValue() {
			return getRuleContexts(OptionValueContext.class);
		}
		public OptionValueContext optionValue(int i) {
			return getRuleContext(OptionValueContext.class,i);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public OptionDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ProtocolDeclarationContext extends DeclarationContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public ProtocolDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class FieldDeclarationContext extends DeclarationContext {
		public NameContext id;
		public NameContext lifetime;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public FieldDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class FragmentDeclarationContext extends DeclarationContext {
		public Token kind;
		public Token title;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public OriginContext origin() {
			return getRuleContext(OriginContext.class,0);
		}
		public BlockContext block() {
			return getRuleContext(BlockContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public List<ParameterContext> parameter() {
			return getRuleContexts(ParameterContext.class);
		}
		public ParameterContext parameter(int i) {
			return getRuleContext(ParameterContext.class,i);
		}
		public FragmentDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class IeDeclarationContext extends DeclarationContext {
		public NameContext type;
		public TerminalNode IE() { return getToken(BatonParser.IE, 0); }
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public IeDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class StartDeclarationContext extends DeclarationContext {
		public BlockContext block() {
			return getRuleContext(BlockContext.class,0);
		}
		public StartDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ExpectDeclarationContext extends DeclarationContext {
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public List<ClaimContext> claim() {
			return getRuleContexts(ClaimContext.class);
		}
		public ClaimContext claim(int i) {
			return getRuleContext(ClaimContext.class,i);
		}
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public ExpectDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class FactDeclarationContext extends DeclarationContext {
		public Token kind;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public FactDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class NodeDeclarationContext extends DeclarationContext {
		public NameContext id;
		public NameContext type;
		public Token caption;
		public Token address;
		public NameContext player;
		public ExpressionContext separation;
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public List<TerminalNode> STRING() { return getTokens(BatonParser.STRING); }
		public TerminalNode STRING(int i) {
			return getToken(BatonParser.STRING, i);
		}
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public NodeDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class DefineDeclarationContext extends DeclarationContext {
		public TerminalNode VARIABLE() { return getToken(BatonParser.VARIABLE, 0); }
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public DefineDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class HandlerDeclarationContext extends DeclarationContext {
		public BlockContext block() {
			return getRuleContext(BlockContext.class,0);
		}
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public HandlerDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class StepDeclarationContext extends DeclarationContext {
		public StatementContext statement() {
			return getRuleContext(StatementContext.class,0);
		}
		public StepDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ScenarioDeclarationContext extends DeclarationContext {
		public Token title;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public List<ChoiceContext> choice() {
			return getRuleContexts(ChoiceContext.class);
		}
		public ChoiceContext choice(int i) {
			return getRuleContext(ChoiceContext.class,i);
		}
		public ScenarioDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class SettingDeclarationContext extends DeclarationContext {
		public Token value;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public TerminalNode NUMBER() { return getToken(BatonParser.NUMBER, 0); }
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public SettingDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ConstraintDeclarationContext extends DeclarationContext {
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public ConstraintDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ImportDeclarationContext extends DeclarationContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public ImportDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class KnownDeclarationContext extends DeclarationContext {
		public NameContext ruleName;
		public Token step;
		public HoldingContext holding() {
			return getRuleContext(HoldingContext.class,0);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public KnownDeclarationContext(DeclarationContext ctx) { copyFrom(ctx); }
	}

	public final DeclarationContext declaration() throws RecognitionException {
		DeclarationContext _localctx = new DeclarationContext(_ctx, getState());
		enterRule(_localctx, 4, RULE_declaration);
		int _la;
		try {
			setState(311);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,38,_ctx) ) {
			case 1:
				_localctx = new ImportDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(98);
				match(T__3);
				setState(99);
				name();
				}
				break;
			case 2:
				_localctx = new FactDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(100);
				((FactDeclarationContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !((((_la) & ~0x3f) == 0 && ((1L << _la) & 480L) != 0)) ) {
					((FactDeclarationContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(101);
				text();
				}
				break;
			case 3:
				_localctx = new OptionDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(103);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__8) {
					{
					setState(102);
					((OptionDeclarationContext)_localctx).flow = match(T__8);
					}
				}

				setState(105);
				match(T__9);
				setState(106);
				name();
				setState(108);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(107);
					text();
					}
				}

				setState(119);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(110);
					match(T__10);
					setState(111);
					optionValue();
					setState(116);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(112);
						match(T__11);
						setState(113);
						optionValue();
						}
						}
						setState(118);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				setState(122);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(121);
					guard();
					}
				}

				}
				break;
			case 4:
				_localctx = new SettingDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(124);
				match(T__12);
				setState(125);
				name();
				setState(127);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(126);
					text();
					}
				}

				setState(129);
				match(T__10);
				setState(130);
				((SettingDeclarationContext)_localctx).value = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==NUMBER || _la==STRING) ) {
					((SettingDeclarationContext)_localctx).value = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				}
				break;
			case 5:
				_localctx = new TimerDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(132);
				match(T__13);
				setState(133);
				name();
				setState(134);
				((TimerDeclarationContext)_localctx).title = match(STRING);
				setState(135);
				duration();
				setState(137);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(136);
					text();
					}
				}

				}
				break;
			case 6:
				_localctx = new DefineDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(139);
				match(T__14);
				setState(140);
				match(VARIABLE);
				setState(141);
				match(T__10);
				setState(142);
				expression();
				}
				break;
			case 7:
				_localctx = new ConstraintDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(143);
				match(T__15);
				setState(144);
				text();
				setState(145);
				guard();
				}
				break;
			case 8:
				_localctx = new ScenarioDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 8);
				{
				setState(147);
				match(T__16);
				setState(148);
				name();
				setState(149);
				((ScenarioDeclarationContext)_localctx).title = match(STRING);
				setState(151);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(150);
					text();
					}
				}

				setState(162);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__17) {
					{
					setState(153);
					match(T__17);
					setState(154);
					choice();
					setState(159);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(155);
						match(T__18);
						setState(156);
						choice();
						}
						}
						setState(161);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				}
				break;
			case 9:
				_localctx = new OmissionDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 9);
				{
				setState(164);
				match(T__19);
				setState(165);
				text();
				}
				break;
			case 10:
				_localctx = new NodeDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 10);
				{
				setState(166);
				match(T__20);
				setState(167);
				((NodeDeclarationContext)_localctx).id = name();
				setState(170);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(168);
					match(T__21);
					setState(169);
					((NodeDeclarationContext)_localctx).type = name();
					}
				}

				setState(173);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(172);
					((NodeDeclarationContext)_localctx).caption = match(STRING);
					}
				}

				setState(177);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__22) {
					{
					setState(175);
					match(T__22);
					setState(176);
					((NodeDeclarationContext)_localctx).address = match(STRING);
					}
				}

				setState(185);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__23) {
					{
					setState(179);
					match(T__23);
					setState(180);
					match(T__24);
					setState(181);
					((NodeDeclarationContext)_localctx).player = name();
					setState(182);
					match(T__25);
					setState(183);
					((NodeDeclarationContext)_localctx).separation = expression();
					}
				}

				setState(188);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(187);
					guard();
					}
				}

				}
				break;
			case 11:
				_localctx = new FragmentDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 11);
				{
				setState(190);
				((FragmentDeclarationContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__26 || _la==T__27) ) {
					((FragmentDeclarationContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(191);
				name();
				setState(193);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(192);
					((FragmentDeclarationContext)_localctx).title = match(STRING);
					}
				}

				setState(207);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__28) {
					{
					setState(195);
					match(T__28);
					setState(204);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221303543810L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 470866777341693L) != 0)) {
						{
						setState(196);
						parameter();
						setState(201);
						_errHandler.sync(this);
						_la = _input.LA(1);
						while (_la==T__18) {
							{
							{
							setState(197);
							match(T__18);
							setState(198);
							parameter();
							}
							}
							setState(203);
							_errHandler.sync(this);
							_la = _input.LA(1);
						}
						}
					}

					setState(206);
					match(T__29);
					}
				}

				setState(209);
				origin();
				setState(210);
				block();
				}
				break;
			case 12:
				_localctx = new StartDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 12);
				{
				setState(212);
				match(T__30);
				setState(213);
				block();
				}
				break;
			case 13:
				_localctx = new HandlerDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 13);
				{
				setState(214);
				match(T__31);
				setState(218);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__32:
					{
					setState(215);
					match(T__32);
					}
					break;
				case T__33:
					{
					setState(216);
					match(T__33);
					setState(217);
					name();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(220);
				block();
				}
				break;
			case 14:
				_localctx = new ExpectDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 14);
				{
				setState(221);
				match(T__34);
				setState(223);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(222);
					guard();
					}
				}

				setState(225);
				match(T__35);
				setState(227);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 147492887796383744L) != 0)) {
					{
					setState(226);
					claim();
					}
				}

				setState(235);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==NL) {
					{
					{
					setState(229);
					match(NL);
					setState(231);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 147492887796383744L) != 0)) {
						{
						setState(230);
						claim();
						}
					}

					}
					}
					setState(237);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(238);
				match(T__36);
				}
				break;
			case 15:
				_localctx = new KnownDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 15);
				{
				setState(239);
				match(T__37);
				setState(240);
				((KnownDeclarationContext)_localctx).ruleName = name();
				setState(241);
				match(T__38);
				setState(242);
				holding();
				setState(243);
				match(T__22);
				setState(244);
				((KnownDeclarationContext)_localctx).step = match(STRING);
				setState(245);
				text();
				setState(247);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(246);
					guard();
					}
				}

				}
				break;
			case 16:
				_localctx = new ProtocolDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 16);
				{
				setState(249);
				match(T__39);
				setState(250);
				name();
				setState(251);
				text();
				}
				break;
			case 17:
				_localctx = new NodeTypeDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 17);
				{
				setState(253);
				match(T__40);
				setState(254);
				((NodeTypeDeclarationContext)_localctx).id = name();
				setState(255);
				match(T__41);
				setState(256);
				((NodeTypeDeclarationContext)_localctx).layer = name();
				setState(257);
				text();
				}
				break;
			case 18:
				_localctx = new InterfaceDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 18);
				{
				setState(259);
				match(T__42);
				setState(260);
				((InterfaceDeclarationContext)_localctx).id = name();
				setState(261);
				match(T__43);
				setState(262);
				((InterfaceDeclarationContext)_localctx).first = name();
				setState(263);
				match(T__18);
				setState(264);
				((InterfaceDeclarationContext)_localctx).second = name();
				setState(265);
				match(T__17);
				setState(266);
				((InterfaceDeclarationContext)_localctx).protocol = name();
				setState(268);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==NUMBER) {
					{
					setState(267);
					duration();
					}
				}

				setState(270);
				text();
				}
				break;
			case 19:
				_localctx = new MessageDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 19);
				{
				setState(272);
				match(T__44);
				setState(273);
				((MessageDeclarationContext)_localctx).id = match(STRING);
				setState(276);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__41) {
					{
					setState(274);
					match(T__41);
					setState(275);
					((MessageDeclarationContext)_localctx).protocol = name();
					}
				}

				setState(279);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(278);
					text();
					}
				}

				setState(291);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__45) {
					{
					setState(281);
					match(T__45);
					setState(282);
					match(T__24);
					setState(283);
					((MessageDeclarationContext)_localctx).STRING = match(STRING);
					((MessageDeclarationContext)_localctx).answers.add(((MessageDeclarationContext)_localctx).STRING);
					setState(288);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(284);
						match(T__11);
						setState(285);
						((MessageDeclarationContext)_localctx).STRING = match(STRING);
						((MessageDeclarationContext)_localctx).answers.add(((MessageDeclarationContext)_localctx).STRING);
						}
						}
						setState(290);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				}
				break;
			case 20:
				_localctx = new IeDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 20);
				{
				setState(293);
				match(T__46);
				setState(294);
				match(IE);
				setState(297);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(295);
					match(T__21);
					setState(296);
					((IeDeclarationContext)_localctx).type = name();
					}
				}

				setState(300);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(299);
					text();
					}
				}

				}
				break;
			case 21:
				_localctx = new FieldDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 21);
				{
				setState(302);
				match(T__47);
				setState(303);
				((FieldDeclarationContext)_localctx).id = name();
				setState(306);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(304);
					match(T__21);
					setState(305);
					((FieldDeclarationContext)_localctx).lifetime = name();
					}
				}

				setState(308);
				text();
				}
				break;
			case 22:
				_localctx = new StepDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 22);
				{
				setState(310);
				statement();
				}
				break;
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class OptionValueContext extends ParserRuleContext {
		public WordContext word() {
			return getRuleContext(WordContext.class,0);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public OptionValueContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_optionValue; }
	}

	public final OptionValueContext optionValue() throws RecognitionException {
		OptionValueContext _localctx = new OptionValueContext(_ctx, getState());
		enterRule(_localctx, 6, RULE_optionValue);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(313);
			word();
			setState(315);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==STRING) {
				{
				setState(314);
				text();
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ChoiceContext extends ParserRuleContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public WordContext word() {
			return getRuleContext(WordContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public ChoiceContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_choice; }
	}

	public final ChoiceContext choice() throws RecognitionException {
		ChoiceContext _localctx = new ChoiceContext(_ctx, getState());
		enterRule(_localctx, 8, RULE_choice);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(317);
			name();
			setState(318);
			match(T__10);
			setState(321);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__0:
			case T__1:
			case T__2:
			case T__3:
			case T__4:
			case T__5:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__12:
			case T__13:
			case T__14:
			case T__15:
			case T__16:
			case T__17:
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
			case T__25:
			case T__26:
			case T__27:
			case T__30:
			case T__31:
			case T__32:
			case T__33:
			case T__34:
			case T__37:
			case T__39:
			case T__40:
			case T__41:
			case T__42:
			case T__43:
			case T__44:
			case T__45:
			case T__46:
			case T__47:
			case T__49:
			case T__50:
			case T__51:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__61:
			case T__62:
			case T__63:
			case T__65:
			case T__66:
			case T__67:
			case T__68:
			case T__69:
			case T__70:
			case T__72:
			case T__73:
			case T__74:
			case T__75:
			case T__76:
			case T__77:
			case T__78:
			case T__79:
			case T__80:
			case T__81:
			case T__82:
			case T__83:
			case T__84:
			case T__85:
			case T__86:
			case T__88:
			case T__89:
			case T__91:
			case T__92:
			case T__101:
			case T__105:
			case T__106:
			case NUMBER:
			case LABEL:
			case NAME:
				{
				setState(319);
				word();
				}
				break;
			case STRING:
				{
				setState(320);
				match(STRING);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ParameterContext extends ParserRuleContext {
		public NameContext id;
		public Token optional;
		public NameContext name;
		public List<NameContext> types = new ArrayList<NameContext>();
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public TerminalNode VARIABLE() { return getToken(BatonParser.VARIABLE, 0); }
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public ParameterContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_parameter; }
	}

	public final ParameterContext parameter() throws RecognitionException {
		ParameterContext _localctx = new ParameterContext(_ctx, getState());
		enterRule(_localctx, 10, RULE_parameter);
		int _la;
		try {
			setState(343);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__0:
			case T__1:
			case T__2:
			case T__3:
			case T__4:
			case T__5:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__12:
			case T__13:
			case T__14:
			case T__15:
			case T__16:
			case T__17:
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
			case T__25:
			case T__26:
			case T__27:
			case T__30:
			case T__31:
			case T__32:
			case T__33:
			case T__34:
			case T__37:
			case T__39:
			case T__40:
			case T__41:
			case T__42:
			case T__43:
			case T__44:
			case T__45:
			case T__46:
			case T__47:
			case T__49:
			case T__50:
			case T__51:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__61:
			case T__62:
			case T__63:
			case T__65:
			case T__66:
			case T__67:
			case T__68:
			case T__69:
			case T__70:
			case T__72:
			case T__73:
			case T__74:
			case T__75:
			case T__76:
			case T__77:
			case T__78:
			case T__79:
			case T__80:
			case T__81:
			case T__82:
			case T__83:
			case T__84:
			case T__85:
			case T__86:
			case T__88:
			case T__89:
			case T__91:
			case T__92:
			case T__101:
			case T__105:
			case T__106:
			case LABEL:
			case NAME:
				enterOuterAlt(_localctx, 1);
				{
				setState(323);
				((ParameterContext)_localctx).id = name();
				setState(325);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__48) {
					{
					setState(324);
					((ParameterContext)_localctx).optional = match(T__48);
					}
				}

				setState(336);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(327);
					match(T__21);
					setState(328);
					((ParameterContext)_localctx).name = name();
					((ParameterContext)_localctx).types.add(((ParameterContext)_localctx).name);
					setState(333);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(329);
						match(T__11);
						setState(330);
						((ParameterContext)_localctx).name = name();
						((ParameterContext)_localctx).types.add(((ParameterContext)_localctx).name);
						}
						}
						setState(335);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				}
				break;
			case VARIABLE:
				enterOuterAlt(_localctx, 2);
				{
				setState(338);
				match(VARIABLE);
				setState(341);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(339);
					match(T__10);
					setState(340);
					expression();
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class OriginContext extends ParserRuleContext {
		public Token specification;
		public Token clause;
		public List<TerminalNode> STRING() { return getTokens(BatonParser.STRING); }
		public TerminalNode STRING(int i) {
			return getToken(BatonParser.STRING, i);
		}
		public OriginContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_origin; }
	}

	public final OriginContext origin() throws RecognitionException {
		OriginContext _localctx = new OriginContext(_ctx, getState());
		enterRule(_localctx, 12, RULE_origin);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(347);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__4) {
				{
				setState(345);
				match(T__4);
				setState(346);
				((OriginContext)_localctx).specification = match(STRING);
				}
			}

			setState(351);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__5) {
				{
				setState(349);
				match(T__5);
				setState(350);
				((OriginContext)_localctx).clause = match(STRING);
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class HoldingContext extends ParserRuleContext {
		public NameContext node;
		public NameContext resource;
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public HoldingContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_holding; }
	}

	public final HoldingContext holding() throws RecognitionException {
		HoldingContext _localctx = new HoldingContext(_ctx, getState());
		enterRule(_localctx, 14, RULE_holding);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(353);
			((HoldingContext)_localctx).node = name();
			setState(356);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__21) {
				{
				setState(354);
				match(T__21);
				setState(355);
				((HoldingContext)_localctx).resource = name();
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ClaimContext extends ParserRuleContext {
		public ClaimContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_claim; }
	 
		public ClaimContext() { }
		public void copyFrom(ClaimContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class KeepClaimContext extends ClaimContext {
		public List<HoldingContext> holding() {
			return getRuleContexts(HoldingContext.class);
		}
		public HoldingContext holding(int i) {
			return getRuleContext(HoldingContext.class,i);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public KeepClaimContext(ClaimContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class RequireClaimContext extends ClaimContext {
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public RequireClaimContext(ClaimContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class UserPlaneClaimContext extends ClaimContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public UserPlaneClaimContext(ClaimContext ctx) { copyFrom(ctx); }
	}

	public final ClaimContext claim() throws RecognitionException {
		ClaimContext _localctx = new ClaimContext(_ctx, getState());
		enterRule(_localctx, 16, RULE_claim);
		int _la;
		try {
			setState(390);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__49:
				_localctx = new KeepClaimContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(358);
				match(T__49);
				setState(359);
				holding();
				setState(364);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(360);
					match(T__18);
					setState(361);
					holding();
					}
					}
					setState(366);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(368);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(367);
					guard();
					}
				}

				}
				break;
			case T__50:
				_localctx = new UserPlaneClaimContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(370);
				match(T__50);
				setState(371);
				match(T__51);
				setState(378);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__52:
					{
					setState(372);
					match(T__52);
					setState(373);
					name();
					}
					break;
				case T__53:
				case T__54:
					{
					setState(374);
					_la = _input.LA(1);
					if ( !(_la==T__53 || _la==T__54) ) {
					_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(375);
					match(T__22);
					setState(376);
					name();
					}
					break;
				case T__55:
					{
					setState(377);
					match(T__55);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(381);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(380);
					guard();
					}
				}

				}
				break;
			case T__56:
				_localctx = new RequireClaimContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(383);
				match(T__56);
				setState(384);
				text();
				setState(385);
				match(T__21);
				setState(386);
				expression();
				setState(388);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(387);
					guard();
					}
				}

				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class BlockContext extends ParserRuleContext {
		public List<StatementContext> statement() {
			return getRuleContexts(StatementContext.class);
		}
		public StatementContext statement(int i) {
			return getRuleContext(StatementContext.class,i);
		}
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public BlockContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_block; }
	}

	public final BlockContext block() throws RecognitionException {
		BlockContext _localctx = new BlockContext(_ctx, getState());
		enterRule(_localctx, 18, RULE_block);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(392);
			match(T__35);
			setState(394);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 277352730853117L) != 0)) {
				{
				setState(393);
				statement();
				}
			}

			setState(402);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(396);
				match(NL);
				setState(398);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 277352730853117L) != 0)) {
					{
					setState(397);
					statement();
					}
				}

				}
				}
				setState(404);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(405);
			match(T__36);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class StatementContext extends ParserRuleContext {
		public StatementContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_statement; }
	 
		public StatementContext() { }
		public void copyFrom(StatementContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class SetupStatementContext extends StatementContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public EffectsContext effects() {
			return getRuleContext(EffectsContext.class,0);
		}
		public SetupStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ControlStatementContext extends StatementContext {
		public ControlStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ParallelStatementContext extends StatementContext {
		public List<BlockContext> block() {
			return getRuleContexts(BlockContext.class);
		}
		public BlockContext block(int i) {
			return getRuleContext(BlockContext.class,i);
		}
		public ParallelStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class PhaseStatementContext extends StatementContext {
		public Token failure;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public OriginContext origin() {
			return getRuleContext(OriginContext.class,0);
		}
		public BlockContext block() {
			return getRuleContext(BlockContext.class,0);
		}
		public PhaseStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class LoopStatementContext extends StatementContext {
		public TerminalNode VARIABLE() { return getToken(BatonParser.VARIABLE, 0); }
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public BlockContext block() {
			return getRuleContext(BlockContext.class,0);
		}
		public LoopStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class IfStatementContext extends StatementContext {
		public List<ExpressionContext> expression() {
			return getRuleContexts(ExpressionContext.class);
		}
		public ExpressionContext expression(int i) {
			return getRuleContext(ExpressionContext.class,i);
		}
		public List<BlockContext> block() {
			return getRuleContexts(BlockContext.class);
		}
		public BlockContext block(int i) {
			return getRuleContext(BlockContext.class,i);
		}
		public IfStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ActivityStatementContext extends StatementContext {
		public LabelContext number;
		public ActivityContext activity() {
			return getRuleContext(ActivityContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public BodyContext body() {
			return getRuleContext(BodyContext.class,0);
		}
		public LabelContext label() {
			return getRuleContext(LabelContext.class,0);
		}
		public ActivityStatementContext(StatementContext ctx) { copyFrom(ctx); }
	}

	public final StatementContext statement() throws RecognitionException {
		StatementContext _localctx = new StatementContext(_ctx, getState());
		enterRule(_localctx, 20, RULE_statement);
		int _la;
		try {
			int _alt;
			setState(471);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,67,_ctx) ) {
			case 1:
				_localctx = new ActivityStatementContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(408);
				_errHandler.sync(this);
				switch ( getInterpreter().adaptivePredict(_input,58,_ctx) ) {
				case 1:
					{
					setState(407);
					((ActivityStatementContext)_localctx).number = label();
					}
					break;
				}
				setState(410);
				activity();
				setState(412);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(411);
					guard();
					}
				}

				setState(415);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__35) {
					{
					setState(414);
					body();
					}
				}

				}
				break;
			case 2:
				_localctx = new PhaseStatementContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(418);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__57) {
					{
					setState(417);
					((PhaseStatementContext)_localctx).failure = match(T__57);
					}
				}

				setState(420);
				match(T__58);
				setState(421);
				name();
				setState(422);
				origin();
				setState(423);
				block();
				}
				break;
			case 3:
				_localctx = new IfStatementContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(425);
				match(T__59);
				setState(426);
				expression();
				setState(427);
				block();
				setState(435);
				_errHandler.sync(this);
				_alt = getInterpreter().adaptivePredict(_input,62,_ctx);
				while ( _alt!=2 && _alt!=org.antlr.v4.runtime.atn.ATN.INVALID_ALT_NUMBER ) {
					if ( _alt==1 ) {
						{
						{
						setState(428);
						match(T__60);
						setState(429);
						match(T__59);
						setState(430);
						expression();
						setState(431);
						block();
						}
						} 
					}
					setState(437);
					_errHandler.sync(this);
					_alt = getInterpreter().adaptivePredict(_input,62,_ctx);
				}
				setState(440);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__60) {
					{
					setState(438);
					match(T__60);
					setState(439);
					block();
					}
				}

				}
				break;
			case 4:
				_localctx = new LoopStatementContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(442);
				match(T__61);
				setState(443);
				match(T__62);
				setState(444);
				match(VARIABLE);
				setState(445);
				match(T__41);
				setState(446);
				expression();
				setState(447);
				block();
				}
				break;
			case 5:
				_localctx = new ParallelStatementContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(449);
				match(T__63);
				setState(450);
				block();
				setState(453); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(451);
					match(T__64);
					setState(452);
					block();
					}
					}
					setState(455); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__64 );
				}
				break;
			case 6:
				_localctx = new SetupStatementContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(457);
				name();
				setState(458);
				match(T__65);
				setState(459);
				effects();
				}
				break;
			case 7:
				_localctx = new ControlStatementContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(469);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__66:
					{
					setState(461);
					match(T__66);
					}
					break;
				case T__32:
					{
					setState(462);
					match(T__32);
					setState(467);
					_errHandler.sync(this);
					switch (_input.LA(1)) {
					case T__67:
						{
						setState(463);
						match(T__67);
						setState(464);
						_la = _input.LA(1);
						if ( !(_la==T__68 || _la==T__69) ) {
						_errHandler.recoverInline(this);
						}
						else {
							if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
							_errHandler.reportMatch(this);
							consume();
						}
						}
						break;
					case T__24:
						{
						setState(465);
						match(T__24);
						setState(466);
						match(T__70);
						}
						break;
					case EOF:
					case T__36:
					case NL:
						break;
					default:
						break;
					}
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ActivityContext extends ParserRuleContext {
		public ActivityContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_activity; }
	 
		public ActivityContext() { }
		public void copyFrom(ActivityContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class InvocationActivityContext extends ActivityContext {
		public Token kind;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public List<LabelContext> label() {
			return getRuleContexts(LabelContext.class);
		}
		public LabelContext label(int i) {
			return getRuleContext(LabelContext.class,i);
		}
		public List<ArgumentContext> argument() {
			return getRuleContexts(ArgumentContext.class);
		}
		public ArgumentContext argument(int i) {
			return getRuleContext(ArgumentContext.class,i);
		}
		public InvocationActivityContext(ActivityContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class TimerActivityContext extends ActivityContext {
		public NameContext node;
		public Token verb;
		public NameContext timer;
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public TimerActivityContext(ActivityContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ActionActivityContext extends ActivityContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public DurationContext duration() {
			return getRuleContext(DurationContext.class,0);
		}
		public ActionActivityContext(ActivityContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class MessageActivityContext extends ActivityContext {
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public MessageActivityContext(ActivityContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class DataActivityContext extends ActivityContext {
		public Token direction;
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public DataActivityContext(ActivityContext ctx) { copyFrom(ctx); }
	}

	public final ActivityContext activity() throws RecognitionException {
		ActivityContext _localctx = new ActivityContext(_ctx, getState());
		enterRule(_localctx, 22, RULE_activity);
		int _la;
		try {
			setState(538);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,79,_ctx) ) {
			case 1:
				_localctx = new MessageActivityContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(473);
				name();
				setState(476); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(474);
					match(T__71);
					setState(475);
					name();
					}
					}
					setState(478); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__71 );
				setState(480);
				match(STRING);
				setState(483);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__72) {
					{
					setState(481);
					match(T__72);
					setState(482);
					expression();
					}
				}

				}
				break;
			case 2:
				_localctx = new ActionActivityContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(485);
				name();
				setState(486);
				match(STRING);
				setState(489);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__73) {
					{
					setState(487);
					match(T__73);
					setState(488);
					duration();
					}
				}

				}
				break;
			case 3:
				_localctx = new TimerActivityContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(491);
				((TimerActivityContext)_localctx).node = name();
				setState(492);
				((TimerActivityContext)_localctx).verb = _input.LT(1);
				_la = _input.LA(1);
				if ( !(((((_la - 75)) & ~0x3f) == 0 && ((1L << (_la - 75)) & 7L) != 0)) ) {
					((TimerActivityContext)_localctx).verb = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(493);
				((TimerActivityContext)_localctx).timer = name();
				}
				break;
			case 4:
				_localctx = new DataActivityContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(495);
				match(T__77);
				setState(508);
				_errHandler.sync(this);
				switch ( getInterpreter().adaptivePredict(_input,73,_ctx) ) {
				case 1:
					{
					setState(496);
					name();
					setState(499); 
					_errHandler.sync(this);
					_la = _input.LA(1);
					do {
						{
						{
						setState(497);
						match(T__71);
						setState(498);
						name();
						}
						}
						setState(501); 
						_errHandler.sync(this);
						_la = _input.LA(1);
					} while ( _la==T__71 );
					}
					break;
				case 2:
					{
					setState(503);
					((DataActivityContext)_localctx).direction = _input.LT(1);
					_la = _input.LA(1);
					if ( !(_la==T__78 || _la==T__79) ) {
						((DataActivityContext)_localctx).direction = (Token)_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(506);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if (_la==T__80) {
						{
						setState(504);
						match(T__80);
						setState(505);
						name();
						}
					}

					}
					break;
				}
				setState(510);
				match(STRING);
				}
				break;
			case 5:
				_localctx = new InvocationActivityContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(511);
				((InvocationActivityContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__81 || _la==T__82) ) {
					((InvocationActivityContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(512);
				name();
				setState(525);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__28) {
					{
					setState(513);
					match(T__28);
					setState(522);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221303543810L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 470866777341693L) != 0)) {
						{
						setState(514);
						argument();
						setState(519);
						_errHandler.sync(this);
						_la = _input.LA(1);
						while (_la==T__18) {
							{
							{
							setState(515);
							match(T__18);
							setState(516);
							argument();
							}
							}
							setState(521);
							_errHandler.sync(this);
							_la = _input.LA(1);
						}
						}
					}

					setState(524);
					match(T__29);
					}
				}

				setState(536);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__83) {
					{
					setState(527);
					match(T__83);
					setState(528);
					label();
					setState(533);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(529);
						match(T__18);
						setState(530);
						label();
						}
						}
						setState(535);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				}
				break;
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ArgumentContext extends ParserRuleContext {
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode VARIABLE() { return getToken(BatonParser.VARIABLE, 0); }
		public ArgumentContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_argument; }
	}

	public final ArgumentContext argument() throws RecognitionException {
		ArgumentContext _localctx = new ArgumentContext(_ctx, getState());
		enterRule(_localctx, 24, RULE_argument);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(542);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__0:
			case T__1:
			case T__2:
			case T__3:
			case T__4:
			case T__5:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__12:
			case T__13:
			case T__14:
			case T__15:
			case T__16:
			case T__17:
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
			case T__25:
			case T__26:
			case T__27:
			case T__30:
			case T__31:
			case T__32:
			case T__33:
			case T__34:
			case T__37:
			case T__39:
			case T__40:
			case T__41:
			case T__42:
			case T__43:
			case T__44:
			case T__45:
			case T__46:
			case T__47:
			case T__49:
			case T__50:
			case T__51:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__61:
			case T__62:
			case T__63:
			case T__65:
			case T__66:
			case T__67:
			case T__68:
			case T__69:
			case T__70:
			case T__72:
			case T__73:
			case T__74:
			case T__75:
			case T__76:
			case T__77:
			case T__78:
			case T__79:
			case T__80:
			case T__81:
			case T__82:
			case T__83:
			case T__84:
			case T__85:
			case T__86:
			case T__88:
			case T__89:
			case T__91:
			case T__92:
			case T__101:
			case T__105:
			case T__106:
			case LABEL:
			case NAME:
				{
				setState(540);
				name();
				}
				break;
			case VARIABLE:
				{
				setState(541);
				match(VARIABLE);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			setState(544);
			match(T__10);
			setState(545);
			expression();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class BodyContext extends ParserRuleContext {
		public List<ItemContext> item() {
			return getRuleContexts(ItemContext.class);
		}
		public ItemContext item(int i) {
			return getRuleContext(ItemContext.class,i);
		}
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public BodyContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_body; }
	}

	public final BodyContext body() throws RecognitionException {
		BodyContext _localctx = new BodyContext(_ctx, getState());
		enterRule(_localctx, 26, RULE_body);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(547);
			match(T__35);
			setState(549);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 1878241660894973L) != 0)) {
				{
				setState(548);
				item();
				}
			}

			setState(557);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(551);
				match(NL);
				setState(553);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 1878241660894973L) != 0)) {
					{
					setState(552);
					item();
					}
				}

				}
				}
				setState(559);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(560);
			match(T__36);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ItemContext extends ParserRuleContext {
		public ItemContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_item; }
	 
		public ItemContext() { }
		public void copyFrom(ItemContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class IeItemContext extends ItemContext {
		public Token inferred;
		public Token creating;
		public TerminalNode IE() { return getToken(BatonParser.IE, 0); }
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public TargetContext target() {
			return getRuleContext(TargetContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public IeItemContext(ItemContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class AfterItemContext extends ItemContext {
		public List<LabelContext> label() {
			return getRuleContexts(LabelContext.class);
		}
		public LabelContext label(int i) {
			return getRuleContext(LabelContext.class,i);
		}
		public AfterItemContext(ItemContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class EffectItemContext extends ItemContext {
		public EffectContext effect() {
			return getRuleContext(EffectContext.class,0);
		}
		public EffectItemContext(ItemContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class FactItemContext extends ItemContext {
		public Token kind;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public FactItemContext(ItemContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ReceiveItemContext extends ItemContext {
		public EffectsContext effects() {
			return getRuleContext(EffectsContext.class,0);
		}
		public EffectContext effect() {
			return getRuleContext(EffectContext.class,0);
		}
		public ReceiveItemContext(ItemContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ExplanationItemContext extends ItemContext {
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public ExplanationItemContext(ItemContext ctx) { copyFrom(ctx); }
	}

	public final ItemContext item() throws RecognitionException {
		ItemContext _localctx = new ItemContext(_ctx, getState());
		enterRule(_localctx, 28, RULE_item);
		int _la;
		try {
			setState(598);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,91,_ctx) ) {
			case 1:
				_localctx = new ExplanationItemContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(562);
				text();
				}
				break;
			case 2:
				_localctx = new FactItemContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(563);
				((FactItemContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__4 || _la==T__5 || _la==T__84 || _la==T__85) ) {
					((FactItemContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(564);
				text();
				}
				break;
			case 3:
				_localctx = new AfterItemContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(565);
				match(T__86);
				setState(566);
				label();
				setState(571);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(567);
					match(T__18);
					setState(568);
					label();
					}
					}
					setState(573);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			case 4:
				_localctx = new IeItemContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(575);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__84) {
					{
					setState(574);
					((IeItemContext)_localctx).inferred = match(T__84);
					}
				}

				setState(577);
				match(IE);
				setState(580);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(578);
					match(T__10);
					setState(579);
					expression();
					}
				}

				setState(587);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__71) {
					{
					setState(582);
					match(T__71);
					setState(584);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if (_la==T__87) {
						{
						setState(583);
						((IeItemContext)_localctx).creating = match(T__87);
						}
					}

					setState(586);
					target();
					}
				}

				setState(590);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(589);
					guard();
					}
				}

				}
				break;
			case 5:
				_localctx = new ReceiveItemContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(592);
				match(T__88);
				setState(595);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__35:
					{
					setState(593);
					effects();
					}
					break;
				case T__0:
				case T__1:
				case T__2:
				case T__3:
				case T__4:
				case T__5:
				case T__6:
				case T__7:
				case T__8:
				case T__9:
				case T__12:
				case T__13:
				case T__14:
				case T__15:
				case T__16:
				case T__17:
				case T__19:
				case T__20:
				case T__22:
				case T__23:
				case T__24:
				case T__25:
				case T__26:
				case T__27:
				case T__30:
				case T__31:
				case T__32:
				case T__33:
				case T__34:
				case T__37:
				case T__39:
				case T__40:
				case T__41:
				case T__42:
				case T__43:
				case T__44:
				case T__45:
				case T__46:
				case T__47:
				case T__49:
				case T__50:
				case T__51:
				case T__52:
				case T__53:
				case T__54:
				case T__55:
				case T__56:
				case T__57:
				case T__58:
				case T__59:
				case T__61:
				case T__62:
				case T__63:
				case T__65:
				case T__66:
				case T__67:
				case T__68:
				case T__69:
				case T__70:
				case T__72:
				case T__73:
				case T__74:
				case T__75:
				case T__76:
				case T__77:
				case T__78:
				case T__79:
				case T__80:
				case T__81:
				case T__82:
				case T__83:
				case T__84:
				case T__85:
				case T__86:
				case T__88:
				case T__89:
				case T__91:
				case T__92:
				case T__101:
				case T__105:
				case T__106:
				case LABEL:
				case NAME:
					{
					setState(594);
					effect();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				}
				break;
			case 6:
				_localctx = new EffectItemContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(597);
				effect();
				}
				break;
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class EffectsContext extends ParserRuleContext {
		public List<EffectContext> effect() {
			return getRuleContexts(EffectContext.class);
		}
		public EffectContext effect(int i) {
			return getRuleContext(EffectContext.class,i);
		}
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public EffectsContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_effects; }
	}

	public final EffectsContext effects() throws RecognitionException {
		EffectsContext _localctx = new EffectsContext(_ctx, getState());
		enterRule(_localctx, 30, RULE_effects);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(600);
			match(T__35);
			setState(602);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391800631037L) != 0)) {
				{
				setState(601);
				effect();
				}
			}

			setState(610);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(604);
				match(NL);
				setState(606);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716696696834L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391800631037L) != 0)) {
					{
					setState(605);
					effect();
					}
				}

				}
				}
				setState(612);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(613);
			match(T__36);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class EffectContext extends ParserRuleContext {
		public EffectContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_effect; }
	 
		public EffectContext() { }
		public void copyFrom(EffectContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ReleaseEffectContext extends EffectContext {
		public Token kind;
		public List<FilterContext> filter() {
			return getRuleContexts(FilterContext.class);
		}
		public FilterContext filter(int i) {
			return getRuleContext(FilterContext.class,i);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public ReleaseEffectContext(EffectContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class CreateEffectContext extends EffectContext {
		public TargetContext target() {
			return getRuleContext(TargetContext.class,0);
		}
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public CreateEffectContext(EffectContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class TimerEffectContext extends EffectContext {
		public Token verb;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public TimerEffectContext(EffectContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class IfEffectContext extends EffectContext {
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public List<EffectsContext> effects() {
			return getRuleContexts(EffectsContext.class);
		}
		public EffectsContext effects(int i) {
			return getRuleContext(EffectsContext.class,i);
		}
		public IfEffectContext(EffectContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class AssignEffectContext extends EffectContext {
		public Token operator;
		public TargetContext target() {
			return getRuleContext(TargetContext.class,0);
		}
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public AssignEffectContext(EffectContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class EachEffectContext extends EffectContext {
		public FilterContext filter() {
			return getRuleContext(FilterContext.class,0);
		}
		public EffectsContext effects() {
			return getRuleContext(EffectsContext.class,0);
		}
		public EachEffectContext(EffectContext ctx) { copyFrom(ctx); }
	}

	public final EffectContext effect() throws RecognitionException {
		EffectContext _localctx = new EffectContext(_ctx, getState());
		enterRule(_localctx, 32, RULE_effect);
		int _la;
		try {
			setState(658);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,102,_ctx) ) {
			case 1:
				_localctx = new CreateEffectContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(615);
				match(T__89);
				setState(616);
				target();
				setState(619);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(617);
					match(T__10);
					setState(618);
					expression();
					}
				}

				setState(622);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(621);
					guard();
					}
				}

				}
				break;
			case 2:
				_localctx = new AssignEffectContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(624);
				target();
				setState(625);
				((AssignEffectContext)_localctx).operator = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__10 || _la==T__90) ) {
					((AssignEffectContext)_localctx).operator = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(626);
				expression();
				setState(628);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(627);
					guard();
					}
				}

				}
				break;
			case 3:
				_localctx = new ReleaseEffectContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(630);
				((ReleaseEffectContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__91 || _la==T__92) ) {
					((ReleaseEffectContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(631);
				filter();
				setState(636);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(632);
					match(T__18);
					setState(633);
					filter();
					}
					}
					setState(638);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(640);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(639);
					guard();
					}
				}

				}
				break;
			case 4:
				_localctx = new EachEffectContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(642);
				match(T__62);
				setState(643);
				filter();
				setState(644);
				effects();
				}
				break;
			case 5:
				_localctx = new TimerEffectContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(646);
				((TimerEffectContext)_localctx).verb = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__30 || _la==T__66) ) {
					((TimerEffectContext)_localctx).verb = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(647);
				name();
				setState(649);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(648);
					guard();
					}
				}

				}
				break;
			case 6:
				_localctx = new IfEffectContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(651);
				match(T__59);
				setState(652);
				expression();
				setState(653);
				effects();
				setState(656);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__60) {
					{
					setState(654);
					match(T__60);
					setState(655);
					effects();
					}
				}

				}
				break;
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class GuardContext extends ParserRuleContext {
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public GuardContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_guard; }
	}

	public final GuardContext guard() throws RecognitionException {
		GuardContext _localctx = new GuardContext(_ctx, getState());
		enterRule(_localctx, 34, RULE_guard);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(660);
			match(T__93);
			setState(661);
			expression();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ExpressionContext extends ParserRuleContext {
		public List<ExpressionContext> expression() {
			return getRuleContexts(ExpressionContext.class);
		}
		public ExpressionContext expression(int i) {
			return getRuleContext(ExpressionContext.class,i);
		}
		public List<ProjectionContext> projection() {
			return getRuleContexts(ProjectionContext.class);
		}
		public ProjectionContext projection(int i) {
			return getRuleContext(ProjectionContext.class,i);
		}
		public ExpressionContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_expression; }
	}

	public final ExpressionContext expression() throws RecognitionException {
		ExpressionContext _localctx = new ExpressionContext(_ctx, getState());
		enterRule(_localctx, 36, RULE_expression);
		int _la;
		try {
			setState(678);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__59:
				enterOuterAlt(_localctx, 1);
				{
				setState(663);
				match(T__59);
				setState(664);
				expression();
				setState(665);
				match(T__94);
				setState(666);
				expression();
				setState(667);
				match(T__60);
				setState(668);
				expression();
				}
				break;
			case T__0:
			case T__1:
			case T__2:
			case T__3:
			case T__4:
			case T__5:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__12:
			case T__13:
			case T__14:
			case T__15:
			case T__16:
			case T__17:
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
			case T__25:
			case T__26:
			case T__27:
			case T__28:
			case T__30:
			case T__31:
			case T__32:
			case T__33:
			case T__34:
			case T__35:
			case T__37:
			case T__39:
			case T__40:
			case T__41:
			case T__42:
			case T__43:
			case T__44:
			case T__45:
			case T__46:
			case T__47:
			case T__49:
			case T__50:
			case T__51:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__61:
			case T__62:
			case T__63:
			case T__65:
			case T__66:
			case T__67:
			case T__68:
			case T__69:
			case T__70:
			case T__72:
			case T__73:
			case T__74:
			case T__75:
			case T__76:
			case T__77:
			case T__78:
			case T__79:
			case T__80:
			case T__81:
			case T__82:
			case T__83:
			case T__84:
			case T__85:
			case T__86:
			case T__87:
			case T__88:
			case T__89:
			case T__91:
			case T__92:
			case T__98:
			case T__101:
			case T__105:
			case T__106:
			case NUMBER:
			case LABEL:
			case NAME:
			case VARIABLE:
			case IE:
			case STRING:
				enterOuterAlt(_localctx, 2);
				{
				setState(670);
				projection();
				setState(675);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__95) {
					{
					{
					setState(671);
					match(T__95);
					setState(672);
					projection();
					}
					}
					setState(677);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ProjectionContext extends ParserRuleContext {
		public List<MemberContext> member() {
			return getRuleContexts(MemberContext.class);
		}
		public MemberContext member(int i) {
			return getRuleContext(MemberContext.class,i);
		}
		public ProjectionContext projection() {
			return getRuleContext(ProjectionContext.class,0);
		}
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public FilterContext filter() {
			return getRuleContext(FilterContext.class,0);
		}
		public ProjectionContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_projection; }
	}

	public final ProjectionContext projection() throws RecognitionException {
		ProjectionContext _localctx = new ProjectionContext(_ctx, getState());
		enterRule(_localctx, 38, RULE_projection);
		int _la;
		try {
			setState(699);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__35:
				enterOuterAlt(_localctx, 1);
				{
				setState(680);
				match(T__35);
				setState(682);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221303543810L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391800631037L) != 0)) {
					{
					setState(681);
					member();
					}
				}

				setState(690);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18 || _la==NL) {
					{
					{
					setState(684);
					_la = _input.LA(1);
					if ( !(_la==T__18 || _la==NL) ) {
					_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(686);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221303543810L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391800631037L) != 0)) {
						{
						setState(685);
						member();
						}
					}

					}
					}
					setState(692);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(693);
				match(T__36);
				setState(696);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__38) {
					{
					setState(694);
					match(T__38);
					setState(695);
					projection();
					}
				}

				}
				break;
			case T__0:
			case T__1:
			case T__2:
			case T__3:
			case T__4:
			case T__5:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__12:
			case T__13:
			case T__14:
			case T__15:
			case T__16:
			case T__17:
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
			case T__25:
			case T__26:
			case T__27:
			case T__28:
			case T__30:
			case T__31:
			case T__32:
			case T__33:
			case T__34:
			case T__37:
			case T__39:
			case T__40:
			case T__41:
			case T__42:
			case T__43:
			case T__44:
			case T__45:
			case T__46:
			case T__47:
			case T__49:
			case T__50:
			case T__51:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__61:
			case T__62:
			case T__63:
			case T__65:
			case T__66:
			case T__67:
			case T__68:
			case T__69:
			case T__70:
			case T__72:
			case T__73:
			case T__74:
			case T__75:
			case T__76:
			case T__77:
			case T__78:
			case T__79:
			case T__80:
			case T__81:
			case T__82:
			case T__83:
			case T__84:
			case T__85:
			case T__86:
			case T__87:
			case T__88:
			case T__89:
			case T__91:
			case T__92:
			case T__98:
			case T__101:
			case T__105:
			case T__106:
			case NUMBER:
			case LABEL:
			case NAME:
			case VARIABLE:
			case IE:
			case STRING:
				enterOuterAlt(_localctx, 2);
				{
				setState(698);
				filter();
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class FilterContext extends ParserRuleContext {
		public List<DisjunctionContext> disjunction() {
			return getRuleContexts(DisjunctionContext.class);
		}
		public DisjunctionContext disjunction(int i) {
			return getRuleContext(DisjunctionContext.class,i);
		}
		public FilterContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_filter; }
	}

	public final FilterContext filter() throws RecognitionException {
		FilterContext _localctx = new FilterContext(_ctx, getState());
		enterRule(_localctx, 40, RULE_filter);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(701);
			disjunction();
			setState(704);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__96) {
				{
				setState(702);
				match(T__96);
				setState(703);
				disjunction();
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class DisjunctionContext extends ParserRuleContext {
		public List<ConjunctionContext> conjunction() {
			return getRuleContexts(ConjunctionContext.class);
		}
		public ConjunctionContext conjunction(int i) {
			return getRuleContext(ConjunctionContext.class,i);
		}
		public DisjunctionContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_disjunction; }
	}

	public final DisjunctionContext disjunction() throws RecognitionException {
		DisjunctionContext _localctx = new DisjunctionContext(_ctx, getState());
		enterRule(_localctx, 42, RULE_disjunction);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(706);
			conjunction();
			setState(711);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__97) {
				{
				{
				setState(707);
				match(T__97);
				setState(708);
				conjunction();
				}
				}
				setState(713);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ConjunctionContext extends ParserRuleContext {
		public List<NegationContext> negation() {
			return getRuleContexts(NegationContext.class);
		}
		public NegationContext negation(int i) {
			return getRuleContext(NegationContext.class,i);
		}
		public ConjunctionContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_conjunction; }
	}

	public final ConjunctionContext conjunction() throws RecognitionException {
		ConjunctionContext _localctx = new ConjunctionContext(_ctx, getState());
		enterRule(_localctx, 44, RULE_conjunction);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(714);
			negation();
			setState(719);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__64) {
				{
				{
				setState(715);
				match(T__64);
				setState(716);
				negation();
				}
				}
				setState(721);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class NegationContext extends ParserRuleContext {
		public Token not;
		public ComparisonContext comparison() {
			return getRuleContext(ComparisonContext.class,0);
		}
		public NegationContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_negation; }
	}

	public final NegationContext negation() throws RecognitionException {
		NegationContext _localctx = new NegationContext(_ctx, getState());
		enterRule(_localctx, 46, RULE_negation);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(723);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__98) {
				{
				setState(722);
				((NegationContext)_localctx).not = match(T__98);
				}
			}

			setState(725);
			comparison();
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class ComparisonContext extends ParserRuleContext {
		public Token operator;
		public List<PrimaryContext> primary() {
			return getRuleContexts(PrimaryContext.class);
		}
		public PrimaryContext primary(int i) {
			return getRuleContext(PrimaryContext.class,i);
		}
		public ComparisonContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_comparison; }
	}

	public final ComparisonContext comparison() throws RecognitionException {
		ComparisonContext _localctx = new ComparisonContext(_ctx, getState());
		enterRule(_localctx, 48, RULE_comparison);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(727);
			primary();
			setState(730);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__10 || _la==T__99) {
				{
				setState(728);
				((ComparisonContext)_localctx).operator = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__10 || _la==T__99) ) {
					((ComparisonContext)_localctx).operator = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(729);
				primary();
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class PrimaryContext extends ParserRuleContext {
		public PrimaryContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_primary; }
	 
		public PrimaryContext() { }
		public void copyFrom(PrimaryContext ctx) {
			super.copyFrom(ctx);
		}
	}
	@SuppressWarnings("CheckReturnValue")
	public static class AllocationPrimaryContext extends PrimaryContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public AllocationPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class FunctionPrimaryContext extends PrimaryContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public List<ExpressionContext> expression() {
			return getRuleContexts(ExpressionContext.class);
		}
		public ExpressionContext expression(int i) {
			return getRuleContext(ExpressionContext.class,i);
		}
		public FunctionPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class TestPrimaryContext extends PrimaryContext {
		public Token not;
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public List<WordContext> word() {
			return getRuleContexts(WordContext.class);
		}
		public WordContext word(int i) {
			return getRuleContext(WordContext.class,i);
		}
		public TestPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class TextPrimaryContext extends PrimaryContext {
		public TerminalNode STRING() { return getToken(BatonParser.STRING, 0); }
		public TextPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class GroupPrimaryContext extends PrimaryContext {
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public GroupPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class ReferencePrimaryContext extends PrimaryContext {
		public NameContext node;
		public NameContext field;
		public Token optional;
		public TerminalNode IE() { return getToken(BatonParser.IE, 0); }
		public TerminalNode VARIABLE() { return getToken(BatonParser.VARIABLE, 0); }
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public List<SegmentContext> segment() {
			return getRuleContexts(SegmentContext.class);
		}
		public SegmentContext segment(int i) {
			return getRuleContext(SegmentContext.class,i);
		}
		public ReferencePrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class QueryPrimaryContext extends PrimaryContext {
		public NameContext node;
		public Token kind;
		public NameContext id;
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public QueryPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}
	@SuppressWarnings("CheckReturnValue")
	public static class NumberPrimaryContext extends PrimaryContext {
		public TerminalNode NUMBER() { return getToken(BatonParser.NUMBER, 0); }
		public NumberPrimaryContext(PrimaryContext ctx) { copyFrom(ctx); }
	}

	public final PrimaryContext primary() throws RecognitionException {
		PrimaryContext _localctx = new PrimaryContext(_ctx, getState());
		enterRule(_localctx, 50, RULE_primary);
		int _la;
		try {
			setState(790);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,123,_ctx) ) {
			case 1:
				_localctx = new TextPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(732);
				match(STRING);
				}
				break;
			case 2:
				_localctx = new NumberPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(733);
				match(NUMBER);
				}
				break;
			case 3:
				_localctx = new GroupPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(734);
				match(T__28);
				setState(735);
				expression();
				setState(736);
				match(T__29);
				}
				break;
			case 4:
				_localctx = new AllocationPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(738);
				match(T__87);
				setState(739);
				name();
				}
				break;
			case 5:
				_localctx = new FunctionPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(740);
				name();
				setState(741);
				match(T__28);
				setState(750);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406647440349186L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 2177343200165629L) != 0)) {
					{
					setState(742);
					expression();
					setState(747);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(743);
						match(T__18);
						setState(744);
						expression();
						}
						}
						setState(749);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				setState(752);
				match(T__29);
				}
				break;
			case 6:
				_localctx = new TestPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(754);
				name();
				setState(755);
				match(T__100);
				setState(757);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__98) {
					{
					setState(756);
					((TestPrimaryContext)_localctx).not = match(T__98);
					}
				}

				setState(759);
				word();
				setState(764);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__11) {
					{
					{
					setState(760);
					match(T__11);
					setState(761);
					word();
					}
					}
					setState(766);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			case 7:
				_localctx = new QueryPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(767);
				((QueryPrimaryContext)_localctx).node = name();
				setState(768);
				((QueryPrimaryContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__65 || _la==T__101) ) {
					((QueryPrimaryContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(769);
				((QueryPrimaryContext)_localctx).id = name();
				}
				break;
			case 8:
				_localctx = new ReferencePrimaryContext(_localctx);
				enterOuterAlt(_localctx, 8);
				{
				setState(779);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__0:
				case T__1:
				case T__2:
				case T__3:
				case T__4:
				case T__5:
				case T__6:
				case T__7:
				case T__8:
				case T__9:
				case T__12:
				case T__13:
				case T__14:
				case T__15:
				case T__16:
				case T__17:
				case T__19:
				case T__20:
				case T__22:
				case T__23:
				case T__24:
				case T__25:
				case T__26:
				case T__27:
				case T__30:
				case T__31:
				case T__32:
				case T__33:
				case T__34:
				case T__37:
				case T__39:
				case T__40:
				case T__41:
				case T__42:
				case T__43:
				case T__44:
				case T__45:
				case T__46:
				case T__47:
				case T__49:
				case T__50:
				case T__51:
				case T__52:
				case T__53:
				case T__54:
				case T__55:
				case T__56:
				case T__57:
				case T__58:
				case T__61:
				case T__62:
				case T__63:
				case T__65:
				case T__66:
				case T__67:
				case T__68:
				case T__69:
				case T__70:
				case T__72:
				case T__73:
				case T__74:
				case T__75:
				case T__76:
				case T__77:
				case T__78:
				case T__79:
				case T__80:
				case T__81:
				case T__82:
				case T__83:
				case T__84:
				case T__85:
				case T__86:
				case T__88:
				case T__89:
				case T__91:
				case T__92:
				case T__101:
				case T__105:
				case T__106:
				case LABEL:
				case NAME:
					{
					setState(774);
					_errHandler.sync(this);
					switch ( getInterpreter().adaptivePredict(_input,119,_ctx) ) {
					case 1:
						{
						setState(771);
						((ReferencePrimaryContext)_localctx).node = name();
						setState(772);
						match(T__21);
						}
						break;
					}
					setState(776);
					((ReferencePrimaryContext)_localctx).field = name();
					}
					break;
				case IE:
					{
					setState(777);
					match(IE);
					}
					break;
				case VARIABLE:
					{
					setState(778);
					match(VARIABLE);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(784);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__102 || _la==T__103) {
					{
					{
					setState(781);
					segment();
					}
					}
					setState(786);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(788);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__48) {
					{
					setState(787);
					((ReferencePrimaryContext)_localctx).optional = match(T__48);
					}
				}

				}
				break;
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class MemberContext extends ParserRuleContext {
		public Token optional;
		public TargetContext target() {
			return getRuleContext(TargetContext.class,0);
		}
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public GuardContext guard() {
			return getRuleContext(GuardContext.class,0);
		}
		public MemberContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_member; }
	}

	public final MemberContext member() throws RecognitionException {
		MemberContext _localctx = new MemberContext(_ctx, getState());
		enterRule(_localctx, 52, RULE_member);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(792);
			target();
			setState(796);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__48:
				{
				setState(793);
				((MemberContext)_localctx).optional = match(T__48);
				}
				break;
			case T__10:
				{
				setState(794);
				match(T__10);
				setState(795);
				expression();
				}
				break;
			case T__18:
			case T__36:
			case T__93:
			case NL:
				break;
			default:
				break;
			}
			setState(799);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__93) {
				{
				setState(798);
				guard();
				}
			}

			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class TargetContext extends ParserRuleContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public List<SegmentContext> segment() {
			return getRuleContexts(SegmentContext.class);
		}
		public SegmentContext segment(int i) {
			return getRuleContext(SegmentContext.class,i);
		}
		public TargetContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_target; }
	}

	public final TargetContext target() throws RecognitionException {
		TargetContext _localctx = new TargetContext(_ctx, getState());
		enterRule(_localctx, 54, RULE_target);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(801);
			name();
			setState(805);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__102 || _la==T__103) {
				{
				{
				setState(802);
				segment();
				}
				}
				setState(807);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class SegmentContext extends ParserRuleContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public SegmentContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_segment; }
	}

	public final SegmentContext segment() throws RecognitionException {
		SegmentContext _localctx = new SegmentContext(_ctx, getState());
		enterRule(_localctx, 56, RULE_segment);
		try {
			setState(814);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__102:
				enterOuterAlt(_localctx, 1);
				{
				setState(808);
				match(T__102);
				setState(809);
				name();
				}
				break;
			case T__103:
				enterOuterAlt(_localctx, 2);
				{
				setState(810);
				match(T__103);
				setState(811);
				expression();
				setState(812);
				match(T__104);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class DurationContext extends ParserRuleContext {
		public Token unit;
		public TerminalNode NUMBER() { return getToken(BatonParser.NUMBER, 0); }
		public DurationContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_duration; }
	}

	public final DurationContext duration() throws RecognitionException {
		DurationContext _localctx = new DurationContext(_ctx, getState());
		enterRule(_localctx, 58, RULE_duration);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(816);
			match(NUMBER);
			setState(817);
			((DurationContext)_localctx).unit = _input.LT(1);
			_la = _input.LA(1);
			if ( !(_la==T__105 || _la==T__106) ) {
				((DurationContext)_localctx).unit = (Token)_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class TextContext extends ParserRuleContext {
		public List<TerminalNode> STRING() { return getTokens(BatonParser.STRING); }
		public TerminalNode STRING(int i) {
			return getToken(BatonParser.STRING, i);
		}
		public TextContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_text; }
	}

	public final TextContext text() throws RecognitionException {
		TextContext _localctx = new TextContext(_ctx, getState());
		enterRule(_localctx, 60, RULE_text);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(820); 
			_errHandler.sync(this);
			_la = _input.LA(1);
			do {
				{
				{
				setState(819);
				match(STRING);
				}
				}
				setState(822); 
				_errHandler.sync(this);
				_la = _input.LA(1);
			} while ( _la==STRING );
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class LabelContext extends ParserRuleContext {
		public TerminalNode NUMBER() { return getToken(BatonParser.NUMBER, 0); }
		public TerminalNode LABEL() { return getToken(BatonParser.LABEL, 0); }
		public TerminalNode PLACEHOLDER() { return getToken(BatonParser.PLACEHOLDER, 0); }
		public LabelContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_label; }
	}

	public final LabelContext label() throws RecognitionException {
		LabelContext _localctx = new LabelContext(_ctx, getState());
		enterRule(_localctx, 62, RULE_label);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(824);
			_la = _input.LA(1);
			if ( !(((((_la - 108)) & ~0x3f) == 0 && ((1L << (_la - 108)) & 7L) != 0)) ) {
			_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class WordContext extends ParserRuleContext {
		public NameContext name() {
			return getRuleContext(NameContext.class,0);
		}
		public TerminalNode NUMBER() { return getToken(BatonParser.NUMBER, 0); }
		public WordContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_word; }
	}

	public final WordContext word() throws RecognitionException {
		WordContext _localctx = new WordContext(_ctx, getState());
		enterRule(_localctx, 64, RULE_word);
		try {
			setState(828);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__0:
			case T__1:
			case T__2:
			case T__3:
			case T__4:
			case T__5:
			case T__6:
			case T__7:
			case T__8:
			case T__9:
			case T__12:
			case T__13:
			case T__14:
			case T__15:
			case T__16:
			case T__17:
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
			case T__25:
			case T__26:
			case T__27:
			case T__30:
			case T__31:
			case T__32:
			case T__33:
			case T__34:
			case T__37:
			case T__39:
			case T__40:
			case T__41:
			case T__42:
			case T__43:
			case T__44:
			case T__45:
			case T__46:
			case T__47:
			case T__49:
			case T__50:
			case T__51:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__61:
			case T__62:
			case T__63:
			case T__65:
			case T__66:
			case T__67:
			case T__68:
			case T__69:
			case T__70:
			case T__72:
			case T__73:
			case T__74:
			case T__75:
			case T__76:
			case T__77:
			case T__78:
			case T__79:
			case T__80:
			case T__81:
			case T__82:
			case T__83:
			case T__84:
			case T__85:
			case T__86:
			case T__88:
			case T__89:
			case T__91:
			case T__92:
			case T__101:
			case T__105:
			case T__106:
			case LABEL:
			case NAME:
				enterOuterAlt(_localctx, 1);
				{
				setState(826);
				name();
				}
				break;
			case NUMBER:
				enterOuterAlt(_localctx, 2);
				{
				setState(827);
				match(NUMBER);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	@SuppressWarnings("CheckReturnValue")
	public static class NameContext extends ParserRuleContext {
		public TerminalNode NAME() { return getToken(BatonParser.NAME, 0); }
		public TerminalNode LABEL() { return getToken(BatonParser.LABEL, 0); }
		public NameContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_name; }
	}

	public final NameContext name() throws RecognitionException {
		NameContext _localctx = new NameContext(_ctx, getState());
		enterRule(_localctx, 66, RULE_name);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(830);
			_la = _input.LA(1);
			if ( !((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221303543810L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391800631037L) != 0)) ) {
			_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			}
		}
		catch (RecognitionException re) {
			_localctx.exception = re;
			_errHandler.reportError(this, re);
			_errHandler.recover(this, re);
		}
		finally {
			exitRule();
		}
		return _localctx;
	}

	public static final String _serializedATN =
		"\u0004\u0001v\u0341\u0002\u0000\u0007\u0000\u0002\u0001\u0007\u0001\u0002"+
		"\u0002\u0007\u0002\u0002\u0003\u0007\u0003\u0002\u0004\u0007\u0004\u0002"+
		"\u0005\u0007\u0005\u0002\u0006\u0007\u0006\u0002\u0007\u0007\u0007\u0002"+
		"\b\u0007\b\u0002\t\u0007\t\u0002\n\u0007\n\u0002\u000b\u0007\u000b\u0002"+
		"\f\u0007\f\u0002\r\u0007\r\u0002\u000e\u0007\u000e\u0002\u000f\u0007\u000f"+
		"\u0002\u0010\u0007\u0010\u0002\u0011\u0007\u0011\u0002\u0012\u0007\u0012"+
		"\u0002\u0013\u0007\u0013\u0002\u0014\u0007\u0014\u0002\u0015\u0007\u0015"+
		"\u0002\u0016\u0007\u0016\u0002\u0017\u0007\u0017\u0002\u0018\u0007\u0018"+
		"\u0002\u0019\u0007\u0019\u0002\u001a\u0007\u001a\u0002\u001b\u0007\u001b"+
		"\u0002\u001c\u0007\u001c\u0002\u001d\u0007\u001d\u0002\u001e\u0007\u001e"+
		"\u0002\u001f\u0007\u001f\u0002 \u0007 \u0002!\u0007!\u0001\u0000\u0005"+
		"\u0000F\b\u0000\n\u0000\f\u0000I\t\u0000\u0001\u0000\u0001\u0000\u0001"+
		"\u0000\u0004\u0000N\b\u0000\u000b\u0000\f\u0000O\u0001\u0000\u0001\u0000"+
		"\u0001\u0000\u0003\u0000U\b\u0000\u0005\u0000W\b\u0000\n\u0000\f\u0000"+
		"Z\t\u0000\u0001\u0000\u0001\u0000\u0001\u0001\u0001\u0001\u0001\u0001"+
		"\u0003\u0001a\b\u0001\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0003\u0002h\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0003\u0002m\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0005\u0002s\b\u0002\n\u0002\f\u0002v\t\u0002\u0003\u0002x\b\u0002\u0001"+
		"\u0002\u0003\u0002{\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003"+
		"\u0002\u0080\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001"+
		"\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u008a\b\u0002\u0001"+
		"\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001"+
		"\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003"+
		"\u0002\u0098\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0005"+
		"\u0002\u009e\b\u0002\n\u0002\f\u0002\u00a1\t\u0002\u0003\u0002\u00a3\b"+
		"\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001"+
		"\u0002\u0003\u0002\u00ab\b\u0002\u0001\u0002\u0003\u0002\u00ae\b\u0002"+
		"\u0001\u0002\u0001\u0002\u0003\u0002\u00b2\b\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u00ba\b\u0002"+
		"\u0001\u0002\u0003\u0002\u00bd\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0003\u0002\u00c2\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0005\u0002\u00c8\b\u0002\n\u0002\f\u0002\u00cb\t\u0002\u0003\u0002\u00cd"+
		"\b\u0002\u0001\u0002\u0003\u0002\u00d0\b\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0003\u0002\u00db\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0003\u0002\u00e0\b\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u00e4\b"+
		"\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u00e8\b\u0002\u0005\u0002\u00ea"+
		"\b\u0002\n\u0002\f\u0002\u00ed\t\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0003\u0002\u00f8\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u010d\b\u0002\u0001\u0002"+
		"\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003\u0002"+
		"\u0115\b\u0002\u0001\u0002\u0003\u0002\u0118\b\u0002\u0001\u0002\u0001"+
		"\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0005\u0002\u011f\b\u0002\n"+
		"\u0002\f\u0002\u0122\t\u0002\u0003\u0002\u0124\b\u0002\u0001\u0002\u0001"+
		"\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u012a\b\u0002\u0001\u0002\u0003"+
		"\u0002\u012d\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003"+
		"\u0002\u0133\b\u0002\u0001\u0002\u0001\u0002\u0001\u0002\u0003\u0002\u0138"+
		"\b\u0002\u0001\u0003\u0001\u0003\u0003\u0003\u013c\b\u0003\u0001\u0004"+
		"\u0001\u0004\u0001\u0004\u0001\u0004\u0003\u0004\u0142\b\u0004\u0001\u0005"+
		"\u0001\u0005\u0003\u0005\u0146\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0005\u0005\u014c\b\u0005\n\u0005\f\u0005\u014f\t\u0005\u0003"+
		"\u0005\u0151\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0003\u0005\u0156"+
		"\b\u0005\u0003\u0005\u0158\b\u0005\u0001\u0006\u0001\u0006\u0003\u0006"+
		"\u015c\b\u0006\u0001\u0006\u0001\u0006\u0003\u0006\u0160\b\u0006\u0001"+
		"\u0007\u0001\u0007\u0001\u0007\u0003\u0007\u0165\b\u0007\u0001\b\u0001"+
		"\b\u0001\b\u0001\b\u0005\b\u016b\b\b\n\b\f\b\u016e\t\b\u0001\b\u0003\b"+
		"\u0171\b\b\u0001\b\u0001\b\u0001\b\u0001\b\u0001\b\u0001\b\u0001\b\u0001"+
		"\b\u0003\b\u017b\b\b\u0001\b\u0003\b\u017e\b\b\u0001\b\u0001\b\u0001\b"+
		"\u0001\b\u0001\b\u0003\b\u0185\b\b\u0003\b\u0187\b\b\u0001\t\u0001\t\u0003"+
		"\t\u018b\b\t\u0001\t\u0001\t\u0003\t\u018f\b\t\u0005\t\u0191\b\t\n\t\f"+
		"\t\u0194\t\t\u0001\t\u0001\t\u0001\n\u0003\n\u0199\b\n\u0001\n\u0001\n"+
		"\u0003\n\u019d\b\n\u0001\n\u0003\n\u01a0\b\n\u0001\n\u0003\n\u01a3\b\n"+
		"\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001"+
		"\n\u0001\n\u0001\n\u0001\n\u0001\n\u0005\n\u01b2\b\n\n\n\f\n\u01b5\t\n"+
		"\u0001\n\u0001\n\u0003\n\u01b9\b\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001"+
		"\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0004\n\u01c6\b\n\u000b"+
		"\n\f\n\u01c7\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001\n\u0001"+
		"\n\u0001\n\u0001\n\u0003\n\u01d4\b\n\u0003\n\u01d6\b\n\u0003\n\u01d8\b"+
		"\n\u0001\u000b\u0001\u000b\u0001\u000b\u0004\u000b\u01dd\b\u000b\u000b"+
		"\u000b\f\u000b\u01de\u0001\u000b\u0001\u000b\u0001\u000b\u0003\u000b\u01e4"+
		"\b\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0003\u000b\u01ea"+
		"\b\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001"+
		"\u000b\u0001\u000b\u0001\u000b\u0004\u000b\u01f4\b\u000b\u000b\u000b\f"+
		"\u000b\u01f5\u0001\u000b\u0001\u000b\u0001\u000b\u0003\u000b\u01fb\b\u000b"+
		"\u0003\u000b\u01fd\b\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b"+
		"\u0001\u000b\u0001\u000b\u0001\u000b\u0005\u000b\u0206\b\u000b\n\u000b"+
		"\f\u000b\u0209\t\u000b\u0003\u000b\u020b\b\u000b\u0001\u000b\u0003\u000b"+
		"\u020e\b\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0005\u000b"+
		"\u0214\b\u000b\n\u000b\f\u000b\u0217\t\u000b\u0003\u000b\u0219\b\u000b"+
		"\u0003\u000b\u021b\b\u000b\u0001\f\u0001\f\u0003\f\u021f\b\f\u0001\f\u0001"+
		"\f\u0001\f\u0001\r\u0001\r\u0003\r\u0226\b\r\u0001\r\u0001\r\u0003\r\u022a"+
		"\b\r\u0005\r\u022c\b\r\n\r\f\r\u022f\t\r\u0001\r\u0001\r\u0001\u000e\u0001"+
		"\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0005"+
		"\u000e\u023a\b\u000e\n\u000e\f\u000e\u023d\t\u000e\u0001\u000e\u0003\u000e"+
		"\u0240\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u0245\b"+
		"\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u0249\b\u000e\u0001\u000e\u0003"+
		"\u000e\u024c\b\u000e\u0001\u000e\u0003\u000e\u024f\b\u000e\u0001\u000e"+
		"\u0001\u000e\u0001\u000e\u0003\u000e\u0254\b\u000e\u0001\u000e\u0003\u000e"+
		"\u0257\b\u000e\u0001\u000f\u0001\u000f\u0003\u000f\u025b\b\u000f\u0001"+
		"\u000f\u0001\u000f\u0003\u000f\u025f\b\u000f\u0005\u000f\u0261\b\u000f"+
		"\n\u000f\f\u000f\u0264\t\u000f\u0001\u000f\u0001\u000f\u0001\u0010\u0001"+
		"\u0010\u0001\u0010\u0001\u0010\u0003\u0010\u026c\b\u0010\u0001\u0010\u0003"+
		"\u0010\u026f\b\u0010\u0001\u0010\u0001\u0010\u0001\u0010\u0001\u0010\u0003"+
		"\u0010\u0275\b\u0010\u0001\u0010\u0001\u0010\u0001\u0010\u0001\u0010\u0005"+
		"\u0010\u027b\b\u0010\n\u0010\f\u0010\u027e\t\u0010\u0001\u0010\u0003\u0010"+
		"\u0281\b\u0010\u0001\u0010\u0001\u0010\u0001\u0010\u0001\u0010\u0001\u0010"+
		"\u0001\u0010\u0001\u0010\u0003\u0010\u028a\b\u0010\u0001\u0010\u0001\u0010"+
		"\u0001\u0010\u0001\u0010\u0001\u0010\u0003\u0010\u0291\b\u0010\u0003\u0010"+
		"\u0293\b\u0010\u0001\u0011\u0001\u0011\u0001\u0011\u0001\u0012\u0001\u0012"+
		"\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0012"+
		"\u0001\u0012\u0001\u0012\u0005\u0012\u02a2\b\u0012\n\u0012\f\u0012\u02a5"+
		"\t\u0012\u0003\u0012\u02a7\b\u0012\u0001\u0013\u0001\u0013\u0003\u0013"+
		"\u02ab\b\u0013\u0001\u0013\u0001\u0013\u0003\u0013\u02af\b\u0013\u0005"+
		"\u0013\u02b1\b\u0013\n\u0013\f\u0013\u02b4\t\u0013\u0001\u0013\u0001\u0013"+
		"\u0001\u0013\u0003\u0013\u02b9\b\u0013\u0001\u0013\u0003\u0013\u02bc\b"+
		"\u0013\u0001\u0014\u0001\u0014\u0001\u0014\u0003\u0014\u02c1\b\u0014\u0001"+
		"\u0015\u0001\u0015\u0001\u0015\u0005\u0015\u02c6\b\u0015\n\u0015\f\u0015"+
		"\u02c9\t\u0015\u0001\u0016\u0001\u0016\u0001\u0016\u0005\u0016\u02ce\b"+
		"\u0016\n\u0016\f\u0016\u02d1\t\u0016\u0001\u0017\u0003\u0017\u02d4\b\u0017"+
		"\u0001\u0017\u0001\u0017\u0001\u0018\u0001\u0018\u0001\u0018\u0003\u0018"+
		"\u02db\b\u0018\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019"+
		"\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019"+
		"\u0001\u0019\u0001\u0019\u0005\u0019\u02ea\b\u0019\n\u0019\f\u0019\u02ed"+
		"\t\u0019\u0003\u0019\u02ef\b\u0019\u0001\u0019\u0001\u0019\u0001\u0019"+
		"\u0001\u0019\u0001\u0019\u0003\u0019\u02f6\b\u0019\u0001\u0019\u0001\u0019"+
		"\u0001\u0019\u0005\u0019\u02fb\b\u0019\n\u0019\f\u0019\u02fe\t\u0019\u0001"+
		"\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0001"+
		"\u0019\u0003\u0019\u0307\b\u0019\u0001\u0019\u0001\u0019\u0001\u0019\u0003"+
		"\u0019\u030c\b\u0019\u0001\u0019\u0005\u0019\u030f\b\u0019\n\u0019\f\u0019"+
		"\u0312\t\u0019\u0001\u0019\u0003\u0019\u0315\b\u0019\u0003\u0019\u0317"+
		"\b\u0019\u0001\u001a\u0001\u001a\u0001\u001a\u0001\u001a\u0003\u001a\u031d"+
		"\b\u001a\u0001\u001a\u0003\u001a\u0320\b\u001a\u0001\u001b\u0001\u001b"+
		"\u0005\u001b\u0324\b\u001b\n\u001b\f\u001b\u0327\t\u001b\u0001\u001c\u0001"+
		"\u001c\u0001\u001c\u0001\u001c\u0001\u001c\u0001\u001c\u0003\u001c\u032f"+
		"\b\u001c\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001e\u0004\u001e\u0335"+
		"\b\u001e\u000b\u001e\f\u001e\u0336\u0001\u001f\u0001\u001f\u0001 \u0001"+
		" \u0003 \u033d\b \u0001!\u0001!\u0001!\u0000\u0000\"\u0000\u0002\u0004"+
		"\u0006\b\n\f\u000e\u0010\u0012\u0014\u0016\u0018\u001a\u001c\u001e \""+
		"$&(*,.02468:<>@B\u0000\u0013\u0001\u0000\u0002\u0003\u0001\u0000\u0005"+
		"\b\u0002\u0000llrr\u0001\u0000\u001b\u001c\u0001\u000067\u0001\u0000E"+
		"F\u0001\u0000KM\u0001\u0000OP\u0001\u0000RS\u0002\u0000\u0005\u0006UV"+
		"\u0002\u0000\u000b\u000b[[\u0001\u0000\\]\u0002\u0000\u001f\u001fCC\u0002"+
		"\u0000\u0013\u0013ss\u0002\u0000\u000b\u000bdd\u0002\u0000BBff\u0001\u0000"+
		"jk\u0001\u0000ln\u0011\u0000\u0001\n\r\u0012\u0014\u0015\u0017\u001c\u001f"+
		"#&&(02;>@BGIWYZ\\]ffjkmmoo\u03cf\u0000G\u0001\u0000\u0000\u0000\u0002"+
		"]\u0001\u0000\u0000\u0000\u0004\u0137\u0001\u0000\u0000\u0000\u0006\u0139"+
		"\u0001\u0000\u0000\u0000\b\u013d\u0001\u0000\u0000\u0000\n\u0157\u0001"+
		"\u0000\u0000\u0000\f\u015b\u0001\u0000\u0000\u0000\u000e\u0161\u0001\u0000"+
		"\u0000\u0000\u0010\u0186\u0001\u0000\u0000\u0000\u0012\u0188\u0001\u0000"+
		"\u0000\u0000\u0014\u01d7\u0001\u0000\u0000\u0000\u0016\u021a\u0001\u0000"+
		"\u0000\u0000\u0018\u021e\u0001\u0000\u0000\u0000\u001a\u0223\u0001\u0000"+
		"\u0000\u0000\u001c\u0256\u0001\u0000\u0000\u0000\u001e\u0258\u0001\u0000"+
		"\u0000\u0000 \u0292\u0001\u0000\u0000\u0000\"\u0294\u0001\u0000\u0000"+
		"\u0000$\u02a6\u0001\u0000\u0000\u0000&\u02bb\u0001\u0000\u0000\u0000("+
		"\u02bd\u0001\u0000\u0000\u0000*\u02c2\u0001\u0000\u0000\u0000,\u02ca\u0001"+
		"\u0000\u0000\u0000.\u02d3\u0001\u0000\u0000\u00000\u02d7\u0001\u0000\u0000"+
		"\u00002\u0316\u0001\u0000\u0000\u00004\u0318\u0001\u0000\u0000\u00006"+
		"\u0321\u0001\u0000\u0000\u00008\u032e\u0001\u0000\u0000\u0000:\u0330\u0001"+
		"\u0000\u0000\u0000<\u0334\u0001\u0000\u0000\u0000>\u0338\u0001\u0000\u0000"+
		"\u0000@\u033c\u0001\u0000\u0000\u0000B\u033e\u0001\u0000\u0000\u0000D"+
		"F\u0005s\u0000\u0000ED\u0001\u0000\u0000\u0000FI\u0001\u0000\u0000\u0000"+
		"GE\u0001\u0000\u0000\u0000GH\u0001\u0000\u0000\u0000HJ\u0001\u0000\u0000"+
		"\u0000IG\u0001\u0000\u0000\u0000JK\u0005\u0001\u0000\u0000KM\u0005l\u0000"+
		"\u0000LN\u0005s\u0000\u0000ML\u0001\u0000\u0000\u0000NO\u0001\u0000\u0000"+
		"\u0000OM\u0001\u0000\u0000\u0000OP\u0001\u0000\u0000\u0000PQ\u0001\u0000"+
		"\u0000\u0000QX\u0003\u0002\u0001\u0000RT\u0005s\u0000\u0000SU\u0003\u0004"+
		"\u0002\u0000TS\u0001\u0000\u0000\u0000TU\u0001\u0000\u0000\u0000UW\u0001"+
		"\u0000\u0000\u0000VR\u0001\u0000\u0000\u0000WZ\u0001\u0000\u0000\u0000"+
		"XV\u0001\u0000\u0000\u0000XY\u0001\u0000\u0000\u0000Y[\u0001\u0000\u0000"+
		"\u0000ZX\u0001\u0000\u0000\u0000[\\\u0005\u0000\u0000\u0001\\\u0001\u0001"+
		"\u0000\u0000\u0000]^\u0007\u0000\u0000\u0000^`\u0003B!\u0000_a\u0005r"+
		"\u0000\u0000`_\u0001\u0000\u0000\u0000`a\u0001\u0000\u0000\u0000a\u0003"+
		"\u0001\u0000\u0000\u0000bc\u0005\u0004\u0000\u0000c\u0138\u0003B!\u0000"+
		"de\u0007\u0001\u0000\u0000e\u0138\u0003<\u001e\u0000fh\u0005\t\u0000\u0000"+
		"gf\u0001\u0000\u0000\u0000gh\u0001\u0000\u0000\u0000hi\u0001\u0000\u0000"+
		"\u0000ij\u0005\n\u0000\u0000jl\u0003B!\u0000km\u0003<\u001e\u0000lk\u0001"+
		"\u0000\u0000\u0000lm\u0001\u0000\u0000\u0000mw\u0001\u0000\u0000\u0000"+
		"no\u0005\u000b\u0000\u0000ot\u0003\u0006\u0003\u0000pq\u0005\f\u0000\u0000"+
		"qs\u0003\u0006\u0003\u0000rp\u0001\u0000\u0000\u0000sv\u0001\u0000\u0000"+
		"\u0000tr\u0001\u0000\u0000\u0000tu\u0001\u0000\u0000\u0000ux\u0001\u0000"+
		"\u0000\u0000vt\u0001\u0000\u0000\u0000wn\u0001\u0000\u0000\u0000wx\u0001"+
		"\u0000\u0000\u0000xz\u0001\u0000\u0000\u0000y{\u0003\"\u0011\u0000zy\u0001"+
		"\u0000\u0000\u0000z{\u0001\u0000\u0000\u0000{\u0138\u0001\u0000\u0000"+
		"\u0000|}\u0005\r\u0000\u0000}\u007f\u0003B!\u0000~\u0080\u0003<\u001e"+
		"\u0000\u007f~\u0001\u0000\u0000\u0000\u007f\u0080\u0001\u0000\u0000\u0000"+
		"\u0080\u0081\u0001\u0000\u0000\u0000\u0081\u0082\u0005\u000b\u0000\u0000"+
		"\u0082\u0083\u0007\u0002\u0000\u0000\u0083\u0138\u0001\u0000\u0000\u0000"+
		"\u0084\u0085\u0005\u000e\u0000\u0000\u0085\u0086\u0003B!\u0000\u0086\u0087"+
		"\u0005r\u0000\u0000\u0087\u0089\u0003:\u001d\u0000\u0088\u008a\u0003<"+
		"\u001e\u0000\u0089\u0088\u0001\u0000\u0000\u0000\u0089\u008a\u0001\u0000"+
		"\u0000\u0000\u008a\u0138\u0001\u0000\u0000\u0000\u008b\u008c\u0005\u000f"+
		"\u0000\u0000\u008c\u008d\u0005p\u0000\u0000\u008d\u008e\u0005\u000b\u0000"+
		"\u0000\u008e\u0138\u0003$\u0012\u0000\u008f\u0090\u0005\u0010\u0000\u0000"+
		"\u0090\u0091\u0003<\u001e\u0000\u0091\u0092\u0003\"\u0011\u0000\u0092"+
		"\u0138\u0001\u0000\u0000\u0000\u0093\u0094\u0005\u0011\u0000\u0000\u0094"+
		"\u0095\u0003B!\u0000\u0095\u0097\u0005r\u0000\u0000\u0096\u0098\u0003"+
		"<\u001e\u0000\u0097\u0096\u0001\u0000\u0000\u0000\u0097\u0098\u0001\u0000"+
		"\u0000\u0000\u0098\u00a2\u0001\u0000\u0000\u0000\u0099\u009a\u0005\u0012"+
		"\u0000\u0000\u009a\u009f\u0003\b\u0004\u0000\u009b\u009c\u0005\u0013\u0000"+
		"\u0000\u009c\u009e\u0003\b\u0004\u0000\u009d\u009b\u0001\u0000\u0000\u0000"+
		"\u009e\u00a1\u0001\u0000\u0000\u0000\u009f\u009d\u0001\u0000\u0000\u0000"+
		"\u009f\u00a0\u0001\u0000\u0000\u0000\u00a0\u00a3\u0001\u0000\u0000\u0000"+
		"\u00a1\u009f\u0001\u0000\u0000\u0000\u00a2\u0099\u0001\u0000\u0000\u0000"+
		"\u00a2\u00a3\u0001\u0000\u0000\u0000\u00a3\u0138\u0001\u0000\u0000\u0000"+
		"\u00a4\u00a5\u0005\u0014\u0000\u0000\u00a5\u0138\u0003<\u001e\u0000\u00a6"+
		"\u00a7\u0005\u0015\u0000\u0000\u00a7\u00aa\u0003B!\u0000\u00a8\u00a9\u0005"+
		"\u0016\u0000\u0000\u00a9\u00ab\u0003B!\u0000\u00aa\u00a8\u0001\u0000\u0000"+
		"\u0000\u00aa\u00ab\u0001\u0000\u0000\u0000\u00ab\u00ad\u0001\u0000\u0000"+
		"\u0000\u00ac\u00ae\u0005r\u0000\u0000\u00ad\u00ac\u0001\u0000\u0000\u0000"+
		"\u00ad\u00ae\u0001\u0000\u0000\u0000\u00ae\u00b1\u0001\u0000\u0000\u0000"+
		"\u00af\u00b0\u0005\u0017\u0000\u0000\u00b0\u00b2\u0005r\u0000\u0000\u00b1"+
		"\u00af\u0001\u0000\u0000\u0000\u00b1\u00b2\u0001\u0000\u0000\u0000\u00b2"+
		"\u00b9\u0001\u0000\u0000\u0000\u00b3\u00b4\u0005\u0018\u0000\u0000\u00b4"+
		"\u00b5\u0005\u0019\u0000\u0000\u00b5\u00b6\u0003B!\u0000\u00b6\u00b7\u0005"+
		"\u001a\u0000\u0000\u00b7\u00b8\u0003$\u0012\u0000\u00b8\u00ba\u0001\u0000"+
		"\u0000\u0000\u00b9\u00b3\u0001\u0000\u0000\u0000\u00b9\u00ba\u0001\u0000"+
		"\u0000\u0000\u00ba\u00bc\u0001\u0000\u0000\u0000\u00bb\u00bd\u0003\"\u0011"+
		"\u0000\u00bc\u00bb\u0001\u0000\u0000\u0000\u00bc\u00bd\u0001\u0000\u0000"+
		"\u0000\u00bd\u0138\u0001\u0000\u0000\u0000\u00be\u00bf\u0007\u0003\u0000"+
		"\u0000\u00bf\u00c1\u0003B!\u0000\u00c0\u00c2\u0005r\u0000\u0000\u00c1"+
		"\u00c0\u0001\u0000\u0000\u0000\u00c1\u00c2\u0001\u0000\u0000\u0000\u00c2"+
		"\u00cf\u0001\u0000\u0000\u0000\u00c3\u00cc\u0005\u001d\u0000\u0000\u00c4"+
		"\u00c9\u0003\n\u0005\u0000\u00c5\u00c6\u0005\u0013\u0000\u0000\u00c6\u00c8"+
		"\u0003\n\u0005\u0000\u00c7\u00c5\u0001\u0000\u0000\u0000\u00c8\u00cb\u0001"+
		"\u0000\u0000\u0000\u00c9\u00c7\u0001\u0000\u0000\u0000\u00c9\u00ca\u0001"+
		"\u0000\u0000\u0000\u00ca\u00cd\u0001\u0000\u0000\u0000\u00cb\u00c9\u0001"+
		"\u0000\u0000\u0000\u00cc\u00c4\u0001\u0000\u0000\u0000\u00cc\u00cd\u0001"+
		"\u0000\u0000\u0000\u00cd\u00ce\u0001\u0000\u0000\u0000\u00ce\u00d0\u0005"+
		"\u001e\u0000\u0000\u00cf\u00c3\u0001\u0000\u0000\u0000\u00cf\u00d0\u0001"+
		"\u0000\u0000\u0000\u00d0\u00d1\u0001\u0000\u0000\u0000\u00d1\u00d2\u0003"+
		"\f\u0006\u0000\u00d2\u00d3\u0003\u0012\t\u0000\u00d3\u0138\u0001\u0000"+
		"\u0000\u0000\u00d4\u00d5\u0005\u001f\u0000\u0000\u00d5\u0138\u0003\u0012"+
		"\t\u0000\u00d6\u00da\u0005 \u0000\u0000\u00d7\u00db\u0005!\u0000\u0000"+
		"\u00d8\u00d9\u0005\"\u0000\u0000\u00d9\u00db\u0003B!\u0000\u00da\u00d7"+
		"\u0001\u0000\u0000\u0000\u00da\u00d8\u0001\u0000\u0000\u0000\u00db\u00dc"+
		"\u0001\u0000\u0000\u0000\u00dc\u0138\u0003\u0012\t\u0000\u00dd\u00df\u0005"+
		"#\u0000\u0000\u00de\u00e0\u0003\"\u0011\u0000\u00df\u00de\u0001\u0000"+
		"\u0000\u0000\u00df\u00e0\u0001\u0000\u0000\u0000\u00e0\u00e1\u0001\u0000"+
		"\u0000\u0000\u00e1\u00e3\u0005$\u0000\u0000\u00e2\u00e4\u0003\u0010\b"+
		"\u0000\u00e3\u00e2\u0001\u0000\u0000\u0000\u00e3\u00e4\u0001\u0000\u0000"+
		"\u0000\u00e4\u00eb\u0001\u0000\u0000\u0000\u00e5\u00e7\u0005s\u0000\u0000"+
		"\u00e6\u00e8\u0003\u0010\b\u0000\u00e7\u00e6\u0001\u0000\u0000\u0000\u00e7"+
		"\u00e8\u0001\u0000\u0000\u0000\u00e8\u00ea\u0001\u0000\u0000\u0000\u00e9"+
		"\u00e5\u0001\u0000\u0000\u0000\u00ea\u00ed\u0001\u0000\u0000\u0000\u00eb"+
		"\u00e9\u0001\u0000\u0000\u0000\u00eb\u00ec\u0001\u0000\u0000\u0000\u00ec"+
		"\u00ee\u0001\u0000\u0000\u0000\u00ed\u00eb\u0001\u0000\u0000\u0000\u00ee"+
		"\u0138\u0005%\u0000\u0000\u00ef\u00f0\u0005&\u0000\u0000\u00f0\u00f1\u0003"+
		"B!\u0000\u00f1\u00f2\u0005\'\u0000\u0000\u00f2\u00f3\u0003\u000e\u0007"+
		"\u0000\u00f3\u00f4\u0005\u0017\u0000\u0000\u00f4\u00f5\u0005r\u0000\u0000"+
		"\u00f5\u00f7\u0003<\u001e\u0000\u00f6\u00f8\u0003\"\u0011\u0000\u00f7"+
		"\u00f6\u0001\u0000\u0000\u0000\u00f7\u00f8\u0001\u0000\u0000\u0000\u00f8"+
		"\u0138\u0001\u0000\u0000\u0000\u00f9\u00fa\u0005(\u0000\u0000\u00fa\u00fb"+
		"\u0003B!\u0000\u00fb\u00fc\u0003<\u001e\u0000\u00fc\u0138\u0001\u0000"+
		"\u0000\u0000\u00fd\u00fe\u0005)\u0000\u0000\u00fe\u00ff\u0003B!\u0000"+
		"\u00ff\u0100\u0005*\u0000\u0000\u0100\u0101\u0003B!\u0000\u0101\u0102"+
		"\u0003<\u001e\u0000\u0102\u0138\u0001\u0000\u0000\u0000\u0103\u0104\u0005"+
		"+\u0000\u0000\u0104\u0105\u0003B!\u0000\u0105\u0106\u0005,\u0000\u0000"+
		"\u0106\u0107\u0003B!\u0000\u0107\u0108\u0005\u0013\u0000\u0000\u0108\u0109"+
		"\u0003B!\u0000\u0109\u010a\u0005\u0012\u0000\u0000\u010a\u010c\u0003B"+
		"!\u0000\u010b\u010d\u0003:\u001d\u0000\u010c\u010b\u0001\u0000\u0000\u0000"+
		"\u010c\u010d\u0001\u0000\u0000\u0000\u010d\u010e\u0001\u0000\u0000\u0000"+
		"\u010e\u010f\u0003<\u001e\u0000\u010f\u0138\u0001\u0000\u0000\u0000\u0110"+
		"\u0111\u0005-\u0000\u0000\u0111\u0114\u0005r\u0000\u0000\u0112\u0113\u0005"+
		"*\u0000\u0000\u0113\u0115\u0003B!\u0000\u0114\u0112\u0001\u0000\u0000"+
		"\u0000\u0114\u0115\u0001\u0000\u0000\u0000\u0115\u0117\u0001\u0000\u0000"+
		"\u0000\u0116\u0118\u0003<\u001e\u0000\u0117\u0116\u0001\u0000\u0000\u0000"+
		"\u0117\u0118\u0001\u0000\u0000\u0000\u0118\u0123\u0001\u0000\u0000\u0000"+
		"\u0119\u011a\u0005.\u0000\u0000\u011a\u011b\u0005\u0019\u0000\u0000\u011b"+
		"\u0120\u0005r\u0000\u0000\u011c\u011d\u0005\f\u0000\u0000\u011d\u011f"+
		"\u0005r\u0000\u0000\u011e\u011c\u0001\u0000\u0000\u0000\u011f\u0122\u0001"+
		"\u0000\u0000\u0000\u0120\u011e\u0001\u0000\u0000\u0000\u0120\u0121\u0001"+
		"\u0000\u0000\u0000\u0121\u0124\u0001\u0000\u0000\u0000\u0122\u0120\u0001"+
		"\u0000\u0000\u0000\u0123\u0119\u0001\u0000\u0000\u0000\u0123\u0124\u0001"+
		"\u0000\u0000\u0000\u0124\u0138\u0001\u0000\u0000\u0000\u0125\u0126\u0005"+
		"/\u0000\u0000\u0126\u0129\u0005q\u0000\u0000\u0127\u0128\u0005\u0016\u0000"+
		"\u0000\u0128\u012a\u0003B!\u0000\u0129\u0127\u0001\u0000\u0000\u0000\u0129"+
		"\u012a\u0001\u0000\u0000\u0000\u012a\u012c\u0001\u0000\u0000\u0000\u012b"+
		"\u012d\u0003<\u001e\u0000\u012c\u012b\u0001\u0000\u0000\u0000\u012c\u012d"+
		"\u0001\u0000\u0000\u0000\u012d\u0138\u0001\u0000\u0000\u0000\u012e\u012f"+
		"\u00050\u0000\u0000\u012f\u0132\u0003B!\u0000\u0130\u0131\u0005\u0016"+
		"\u0000\u0000\u0131\u0133\u0003B!\u0000\u0132\u0130\u0001\u0000\u0000\u0000"+
		"\u0132\u0133\u0001\u0000\u0000\u0000\u0133\u0134\u0001\u0000\u0000\u0000"+
		"\u0134\u0135\u0003<\u001e\u0000\u0135\u0138\u0001\u0000\u0000\u0000\u0136"+
		"\u0138\u0003\u0014\n\u0000\u0137b\u0001\u0000\u0000\u0000\u0137d\u0001"+
		"\u0000\u0000\u0000\u0137g\u0001\u0000\u0000\u0000\u0137|\u0001\u0000\u0000"+
		"\u0000\u0137\u0084\u0001\u0000\u0000\u0000\u0137\u008b\u0001\u0000\u0000"+
		"\u0000\u0137\u008f\u0001\u0000\u0000\u0000\u0137\u0093\u0001\u0000\u0000"+
		"\u0000\u0137\u00a4\u0001\u0000\u0000\u0000\u0137\u00a6\u0001\u0000\u0000"+
		"\u0000\u0137\u00be\u0001\u0000\u0000\u0000\u0137\u00d4\u0001\u0000\u0000"+
		"\u0000\u0137\u00d6\u0001\u0000\u0000\u0000\u0137\u00dd\u0001\u0000\u0000"+
		"\u0000\u0137\u00ef\u0001\u0000\u0000\u0000\u0137\u00f9\u0001\u0000\u0000"+
		"\u0000\u0137\u00fd\u0001\u0000\u0000\u0000\u0137\u0103\u0001\u0000\u0000"+
		"\u0000\u0137\u0110\u0001\u0000\u0000\u0000\u0137\u0125\u0001\u0000\u0000"+
		"\u0000\u0137\u012e\u0001\u0000\u0000\u0000\u0137\u0136\u0001\u0000\u0000"+
		"\u0000\u0138\u0005\u0001\u0000\u0000\u0000\u0139\u013b\u0003@ \u0000\u013a"+
		"\u013c\u0003<\u001e\u0000\u013b\u013a\u0001\u0000\u0000\u0000\u013b\u013c"+
		"\u0001\u0000\u0000\u0000\u013c\u0007\u0001\u0000\u0000\u0000\u013d\u013e"+
		"\u0003B!\u0000\u013e\u0141\u0005\u000b\u0000\u0000\u013f\u0142\u0003@"+
		" \u0000\u0140\u0142\u0005r\u0000\u0000\u0141\u013f\u0001\u0000\u0000\u0000"+
		"\u0141\u0140\u0001\u0000\u0000\u0000\u0142\t\u0001\u0000\u0000\u0000\u0143"+
		"\u0145\u0003B!\u0000\u0144\u0146\u00051\u0000\u0000\u0145\u0144\u0001"+
		"\u0000\u0000\u0000\u0145\u0146\u0001\u0000\u0000\u0000\u0146\u0150\u0001"+
		"\u0000\u0000\u0000\u0147\u0148\u0005\u0016\u0000\u0000\u0148\u014d\u0003"+
		"B!\u0000\u0149\u014a\u0005\f\u0000\u0000\u014a\u014c\u0003B!\u0000\u014b"+
		"\u0149\u0001\u0000\u0000\u0000\u014c\u014f\u0001\u0000\u0000\u0000\u014d"+
		"\u014b\u0001\u0000\u0000\u0000\u014d\u014e\u0001\u0000\u0000\u0000\u014e"+
		"\u0151\u0001\u0000\u0000\u0000\u014f\u014d\u0001\u0000\u0000\u0000\u0150"+
		"\u0147\u0001\u0000\u0000\u0000\u0150\u0151\u0001\u0000\u0000\u0000\u0151"+
		"\u0158\u0001\u0000\u0000\u0000\u0152\u0155\u0005p\u0000\u0000\u0153\u0154"+
		"\u0005\u000b\u0000\u0000\u0154\u0156\u0003$\u0012\u0000\u0155\u0153\u0001"+
		"\u0000\u0000\u0000\u0155\u0156\u0001\u0000\u0000\u0000\u0156\u0158\u0001"+
		"\u0000\u0000\u0000\u0157\u0143\u0001\u0000\u0000\u0000\u0157\u0152\u0001"+
		"\u0000\u0000\u0000\u0158\u000b\u0001\u0000\u0000\u0000\u0159\u015a\u0005"+
		"\u0005\u0000\u0000\u015a\u015c\u0005r\u0000\u0000\u015b\u0159\u0001\u0000"+
		"\u0000\u0000\u015b\u015c\u0001\u0000\u0000\u0000\u015c\u015f\u0001\u0000"+
		"\u0000\u0000\u015d\u015e\u0005\u0006\u0000\u0000\u015e\u0160\u0005r\u0000"+
		"\u0000\u015f\u015d\u0001\u0000\u0000\u0000\u015f\u0160\u0001\u0000\u0000"+
		"\u0000\u0160\r\u0001\u0000\u0000\u0000\u0161\u0164\u0003B!\u0000\u0162"+
		"\u0163\u0005\u0016\u0000\u0000\u0163\u0165\u0003B!\u0000\u0164\u0162\u0001"+
		"\u0000\u0000\u0000\u0164\u0165\u0001\u0000\u0000\u0000\u0165\u000f\u0001"+
		"\u0000\u0000\u0000\u0166\u0167\u00052\u0000\u0000\u0167\u016c\u0003\u000e"+
		"\u0007\u0000\u0168\u0169\u0005\u0013\u0000\u0000\u0169\u016b\u0003\u000e"+
		"\u0007\u0000\u016a\u0168\u0001\u0000\u0000\u0000\u016b\u016e\u0001\u0000"+
		"\u0000\u0000\u016c\u016a\u0001\u0000\u0000\u0000\u016c\u016d\u0001\u0000"+
		"\u0000\u0000\u016d\u0170\u0001\u0000\u0000\u0000\u016e\u016c\u0001\u0000"+
		"\u0000\u0000\u016f\u0171\u0003\"\u0011\u0000\u0170\u016f\u0001\u0000\u0000"+
		"\u0000\u0170\u0171\u0001\u0000\u0000\u0000\u0171\u0187\u0001\u0000\u0000"+
		"\u0000\u0172\u0173\u00053\u0000\u0000\u0173\u017a\u00054\u0000\u0000\u0174"+
		"\u0175\u00055\u0000\u0000\u0175\u017b\u0003B!\u0000\u0176\u0177\u0007"+
		"\u0004\u0000\u0000\u0177\u0178\u0005\u0017\u0000\u0000\u0178\u017b\u0003"+
		"B!\u0000\u0179\u017b\u00058\u0000\u0000\u017a\u0174\u0001\u0000\u0000"+
		"\u0000\u017a\u0176\u0001\u0000\u0000\u0000\u017a\u0179\u0001\u0000\u0000"+
		"\u0000\u017b\u017d\u0001\u0000\u0000\u0000\u017c\u017e\u0003\"\u0011\u0000"+
		"\u017d\u017c\u0001\u0000\u0000\u0000\u017d\u017e\u0001\u0000\u0000\u0000"+
		"\u017e\u0187\u0001\u0000\u0000\u0000\u017f\u0180\u00059\u0000\u0000\u0180"+
		"\u0181\u0003<\u001e\u0000\u0181\u0182\u0005\u0016\u0000\u0000\u0182\u0184"+
		"\u0003$\u0012\u0000\u0183\u0185\u0003\"\u0011\u0000\u0184\u0183\u0001"+
		"\u0000\u0000\u0000\u0184\u0185\u0001\u0000\u0000\u0000\u0185\u0187\u0001"+
		"\u0000\u0000\u0000\u0186\u0166\u0001\u0000\u0000\u0000\u0186\u0172\u0001"+
		"\u0000\u0000\u0000\u0186\u017f\u0001\u0000\u0000\u0000\u0187\u0011\u0001"+
		"\u0000\u0000\u0000\u0188\u018a\u0005$\u0000\u0000\u0189\u018b\u0003\u0014"+
		"\n\u0000\u018a\u0189\u0001\u0000\u0000\u0000\u018a\u018b\u0001\u0000\u0000"+
		"\u0000\u018b\u0192\u0001\u0000\u0000\u0000\u018c\u018e\u0005s\u0000\u0000"+
		"\u018d\u018f\u0003\u0014\n\u0000\u018e\u018d\u0001\u0000\u0000\u0000\u018e"+
		"\u018f\u0001\u0000\u0000\u0000\u018f\u0191\u0001\u0000\u0000\u0000\u0190"+
		"\u018c\u0001\u0000\u0000\u0000\u0191\u0194\u0001\u0000\u0000\u0000\u0192"+
		"\u0190\u0001\u0000\u0000\u0000\u0192\u0193\u0001\u0000\u0000\u0000\u0193"+
		"\u0195\u0001\u0000\u0000\u0000\u0194\u0192\u0001\u0000\u0000\u0000\u0195"+
		"\u0196\u0005%\u0000\u0000\u0196\u0013\u0001\u0000\u0000\u0000\u0197\u0199"+
		"\u0003>\u001f\u0000\u0198\u0197\u0001\u0000\u0000\u0000\u0198\u0199\u0001"+
		"\u0000\u0000\u0000\u0199\u019a\u0001\u0000\u0000\u0000\u019a\u019c\u0003"+
		"\u0016\u000b\u0000\u019b\u019d\u0003\"\u0011\u0000\u019c\u019b\u0001\u0000"+
		"\u0000\u0000\u019c\u019d\u0001\u0000\u0000\u0000\u019d\u019f\u0001\u0000"+
		"\u0000\u0000\u019e\u01a0\u0003\u001a\r\u0000\u019f\u019e\u0001\u0000\u0000"+
		"\u0000\u019f\u01a0\u0001\u0000\u0000\u0000\u01a0\u01d8\u0001\u0000\u0000"+
		"\u0000\u01a1\u01a3\u0005:\u0000\u0000\u01a2\u01a1\u0001\u0000\u0000\u0000"+
		"\u01a2\u01a3\u0001\u0000\u0000\u0000\u01a3\u01a4\u0001\u0000\u0000\u0000"+
		"\u01a4\u01a5\u0005;\u0000\u0000\u01a5\u01a6\u0003B!\u0000\u01a6\u01a7"+
		"\u0003\f\u0006\u0000\u01a7\u01a8\u0003\u0012\t\u0000\u01a8\u01d8\u0001"+
		"\u0000\u0000\u0000\u01a9\u01aa\u0005<\u0000\u0000\u01aa\u01ab\u0003$\u0012"+
		"\u0000\u01ab\u01b3\u0003\u0012\t\u0000\u01ac\u01ad\u0005=\u0000\u0000"+
		"\u01ad\u01ae\u0005<\u0000\u0000\u01ae\u01af\u0003$\u0012\u0000\u01af\u01b0"+
		"\u0003\u0012\t\u0000\u01b0\u01b2\u0001\u0000\u0000\u0000\u01b1\u01ac\u0001"+
		"\u0000\u0000\u0000\u01b2\u01b5\u0001\u0000\u0000\u0000\u01b3\u01b1\u0001"+
		"\u0000\u0000\u0000\u01b3\u01b4\u0001\u0000\u0000\u0000\u01b4\u01b8\u0001"+
		"\u0000\u0000\u0000\u01b5\u01b3\u0001\u0000\u0000\u0000\u01b6\u01b7\u0005"+
		"=\u0000\u0000\u01b7\u01b9\u0003\u0012\t\u0000\u01b8\u01b6\u0001\u0000"+
		"\u0000\u0000\u01b8\u01b9\u0001\u0000\u0000\u0000\u01b9\u01d8\u0001\u0000"+
		"\u0000\u0000\u01ba\u01bb\u0005>\u0000\u0000\u01bb\u01bc\u0005?\u0000\u0000"+
		"\u01bc\u01bd\u0005p\u0000\u0000\u01bd\u01be\u0005*\u0000\u0000\u01be\u01bf"+
		"\u0003$\u0012\u0000\u01bf\u01c0\u0003\u0012\t\u0000\u01c0\u01d8\u0001"+
		"\u0000\u0000\u0000\u01c1\u01c2\u0005@\u0000\u0000\u01c2\u01c5\u0003\u0012"+
		"\t\u0000\u01c3\u01c4\u0005A\u0000\u0000\u01c4\u01c6\u0003\u0012\t\u0000"+
		"\u01c5\u01c3\u0001\u0000\u0000\u0000\u01c6\u01c7\u0001\u0000\u0000\u0000"+
		"\u01c7\u01c5\u0001\u0000\u0000\u0000\u01c7\u01c8\u0001\u0000\u0000\u0000"+
		"\u01c8\u01d8\u0001\u0000\u0000\u0000\u01c9\u01ca\u0003B!\u0000\u01ca\u01cb"+
		"\u0005B\u0000\u0000\u01cb\u01cc\u0003\u001e\u000f\u0000\u01cc\u01d8\u0001"+
		"\u0000\u0000\u0000\u01cd\u01d6\u0005C\u0000\u0000\u01ce\u01d3\u0005!\u0000"+
		"\u0000\u01cf\u01d0\u0005D\u0000\u0000\u01d0\u01d4\u0007\u0005\u0000\u0000"+
		"\u01d1\u01d2\u0005\u0019\u0000\u0000\u01d2\u01d4\u0005G\u0000\u0000\u01d3"+
		"\u01cf\u0001\u0000\u0000\u0000\u01d3\u01d1\u0001\u0000\u0000\u0000\u01d3"+
		"\u01d4\u0001\u0000\u0000\u0000\u01d4\u01d6\u0001\u0000\u0000\u0000\u01d5"+
		"\u01cd\u0001\u0000\u0000\u0000\u01d5\u01ce\u0001\u0000\u0000\u0000\u01d6"+
		"\u01d8\u0001\u0000\u0000\u0000\u01d7\u0198\u0001\u0000\u0000\u0000\u01d7"+
		"\u01a2\u0001\u0000\u0000\u0000\u01d7\u01a9\u0001\u0000\u0000\u0000\u01d7"+
		"\u01ba\u0001\u0000\u0000\u0000\u01d7\u01c1\u0001\u0000\u0000\u0000\u01d7"+
		"\u01c9\u0001\u0000\u0000\u0000\u01d7\u01d5\u0001\u0000\u0000\u0000\u01d8"+
		"\u0015\u0001\u0000\u0000\u0000\u01d9\u01dc\u0003B!\u0000\u01da\u01db\u0005"+
		"H\u0000\u0000\u01db\u01dd\u0003B!\u0000\u01dc\u01da\u0001\u0000\u0000"+
		"\u0000\u01dd\u01de\u0001\u0000\u0000\u0000\u01de\u01dc\u0001\u0000\u0000"+
		"\u0000\u01de\u01df\u0001\u0000\u0000\u0000\u01df\u01e0\u0001\u0000\u0000"+
		"\u0000\u01e0\u01e3\u0005r\u0000\u0000\u01e1\u01e2\u0005I\u0000\u0000\u01e2"+
		"\u01e4\u0003$\u0012\u0000\u01e3\u01e1\u0001\u0000\u0000\u0000\u01e3\u01e4"+
		"\u0001\u0000\u0000\u0000\u01e4\u021b\u0001\u0000\u0000\u0000\u01e5\u01e6"+
		"\u0003B!\u0000\u01e6\u01e9\u0005r\u0000\u0000\u01e7\u01e8\u0005J\u0000"+
		"\u0000\u01e8\u01ea\u0003:\u001d\u0000\u01e9\u01e7\u0001\u0000\u0000\u0000"+
		"\u01e9\u01ea\u0001\u0000\u0000\u0000\u01ea\u021b\u0001\u0000\u0000\u0000"+
		"\u01eb\u01ec\u0003B!\u0000\u01ec\u01ed\u0007\u0006\u0000\u0000\u01ed\u01ee"+
		"\u0003B!\u0000\u01ee\u021b\u0001\u0000\u0000\u0000\u01ef\u01fc\u0005N"+
		"\u0000\u0000\u01f0\u01f3\u0003B!\u0000\u01f1\u01f2\u0005H\u0000\u0000"+
		"\u01f2\u01f4\u0003B!\u0000\u01f3\u01f1\u0001\u0000\u0000\u0000\u01f4\u01f5"+
		"\u0001\u0000\u0000\u0000\u01f5\u01f3\u0001\u0000\u0000\u0000\u01f5\u01f6"+
		"\u0001\u0000\u0000\u0000\u01f6\u01fd\u0001\u0000\u0000\u0000\u01f7\u01fa"+
		"\u0007\u0007\u0000\u0000\u01f8\u01f9\u0005Q\u0000\u0000\u01f9\u01fb\u0003"+
		"B!\u0000\u01fa\u01f8\u0001\u0000\u0000\u0000\u01fa\u01fb\u0001\u0000\u0000"+
		"\u0000\u01fb\u01fd\u0001\u0000\u0000\u0000\u01fc\u01f0\u0001\u0000\u0000"+
		"\u0000\u01fc\u01f7\u0001\u0000\u0000\u0000\u01fd\u01fe\u0001\u0000\u0000"+
		"\u0000\u01fe\u021b\u0005r\u0000\u0000\u01ff\u0200\u0007\b\u0000\u0000"+
		"\u0200\u020d\u0003B!\u0000\u0201\u020a\u0005\u001d\u0000\u0000\u0202\u0207"+
		"\u0003\u0018\f\u0000\u0203\u0204\u0005\u0013\u0000\u0000\u0204\u0206\u0003"+
		"\u0018\f\u0000\u0205\u0203\u0001\u0000\u0000\u0000\u0206\u0209\u0001\u0000"+
		"\u0000\u0000\u0207\u0205\u0001\u0000\u0000\u0000\u0207\u0208\u0001\u0000"+
		"\u0000\u0000\u0208\u020b\u0001\u0000\u0000\u0000\u0209\u0207\u0001\u0000"+
		"\u0000\u0000\u020a\u0202\u0001\u0000\u0000\u0000\u020a\u020b\u0001\u0000"+
		"\u0000\u0000\u020b\u020c\u0001\u0000\u0000\u0000\u020c\u020e\u0005\u001e"+
		"\u0000\u0000\u020d\u0201\u0001\u0000\u0000\u0000\u020d\u020e\u0001\u0000"+
		"\u0000\u0000\u020e\u0218\u0001\u0000\u0000\u0000\u020f\u0210\u0005T\u0000"+
		"\u0000\u0210\u0215\u0003>\u001f\u0000\u0211\u0212\u0005\u0013\u0000\u0000"+
		"\u0212\u0214\u0003>\u001f\u0000\u0213\u0211\u0001\u0000\u0000\u0000\u0214"+
		"\u0217\u0001\u0000\u0000\u0000\u0215\u0213\u0001\u0000\u0000\u0000\u0215"+
		"\u0216\u0001\u0000\u0000\u0000\u0216\u0219\u0001\u0000\u0000\u0000\u0217"+
		"\u0215\u0001\u0000\u0000\u0000\u0218\u020f\u0001\u0000\u0000\u0000\u0218"+
		"\u0219\u0001\u0000\u0000\u0000\u0219\u021b\u0001\u0000\u0000\u0000\u021a"+
		"\u01d9\u0001\u0000\u0000\u0000\u021a\u01e5\u0001\u0000\u0000\u0000\u021a"+
		"\u01eb\u0001\u0000\u0000\u0000\u021a\u01ef\u0001\u0000\u0000\u0000\u021a"+
		"\u01ff\u0001\u0000\u0000\u0000\u021b\u0017\u0001\u0000\u0000\u0000\u021c"+
		"\u021f\u0003B!\u0000\u021d\u021f\u0005p\u0000\u0000\u021e\u021c\u0001"+
		"\u0000\u0000\u0000\u021e\u021d\u0001\u0000\u0000\u0000\u021f\u0220\u0001"+
		"\u0000\u0000\u0000\u0220\u0221\u0005\u000b\u0000\u0000\u0221\u0222\u0003"+
		"$\u0012\u0000\u0222\u0019\u0001\u0000\u0000\u0000\u0223\u0225\u0005$\u0000"+
		"\u0000\u0224\u0226\u0003\u001c\u000e\u0000\u0225\u0224\u0001\u0000\u0000"+
		"\u0000\u0225\u0226\u0001\u0000\u0000\u0000\u0226\u022d\u0001\u0000\u0000"+
		"\u0000\u0227\u0229\u0005s\u0000\u0000\u0228\u022a\u0003\u001c\u000e\u0000"+
		"\u0229\u0228\u0001\u0000\u0000\u0000\u0229\u022a\u0001\u0000\u0000\u0000"+
		"\u022a\u022c\u0001\u0000\u0000\u0000\u022b\u0227\u0001\u0000\u0000\u0000"+
		"\u022c\u022f\u0001\u0000\u0000\u0000\u022d\u022b\u0001\u0000\u0000\u0000"+
		"\u022d\u022e\u0001\u0000\u0000\u0000\u022e\u0230\u0001\u0000\u0000\u0000"+
		"\u022f\u022d\u0001\u0000\u0000\u0000\u0230\u0231\u0005%\u0000\u0000\u0231"+
		"\u001b\u0001\u0000\u0000\u0000\u0232\u0257\u0003<\u001e\u0000\u0233\u0234"+
		"\u0007\t\u0000\u0000\u0234\u0257\u0003<\u001e\u0000\u0235\u0236\u0005"+
		"W\u0000\u0000\u0236\u023b\u0003>\u001f\u0000\u0237\u0238\u0005\u0013\u0000"+
		"\u0000\u0238\u023a\u0003>\u001f\u0000\u0239\u0237\u0001\u0000\u0000\u0000"+
		"\u023a\u023d\u0001\u0000\u0000\u0000\u023b\u0239\u0001\u0000\u0000\u0000"+
		"\u023b\u023c\u0001\u0000\u0000\u0000\u023c\u0257\u0001\u0000\u0000\u0000"+
		"\u023d\u023b\u0001\u0000\u0000\u0000\u023e\u0240\u0005U\u0000\u0000\u023f"+
		"\u023e\u0001\u0000\u0000\u0000\u023f\u0240\u0001\u0000\u0000\u0000\u0240"+
		"\u0241\u0001\u0000\u0000\u0000\u0241\u0244\u0005q\u0000\u0000\u0242\u0243"+
		"\u0005\u000b\u0000\u0000\u0243\u0245\u0003$\u0012\u0000\u0244\u0242\u0001"+
		"\u0000\u0000\u0000\u0244\u0245\u0001\u0000\u0000\u0000\u0245\u024b\u0001"+
		"\u0000\u0000\u0000\u0246\u0248\u0005H\u0000\u0000\u0247\u0249\u0005X\u0000"+
		"\u0000\u0248\u0247\u0001\u0000\u0000\u0000\u0248\u0249\u0001\u0000\u0000"+
		"\u0000\u0249\u024a\u0001\u0000\u0000\u0000\u024a\u024c\u00036\u001b\u0000"+
		"\u024b\u0246\u0001\u0000\u0000\u0000\u024b\u024c\u0001\u0000\u0000\u0000"+
		"\u024c\u024e\u0001\u0000\u0000\u0000\u024d\u024f\u0003\"\u0011\u0000\u024e"+
		"\u024d\u0001\u0000\u0000\u0000\u024e\u024f\u0001\u0000\u0000\u0000\u024f"+
		"\u0257\u0001\u0000\u0000\u0000\u0250\u0253\u0005Y\u0000\u0000\u0251\u0254"+
		"\u0003\u001e\u000f\u0000\u0252\u0254\u0003 \u0010\u0000\u0253\u0251\u0001"+
		"\u0000\u0000\u0000\u0253\u0252\u0001\u0000\u0000\u0000\u0254\u0257\u0001"+
		"\u0000\u0000\u0000\u0255\u0257\u0003 \u0010\u0000\u0256\u0232\u0001\u0000"+
		"\u0000\u0000\u0256\u0233\u0001\u0000\u0000\u0000\u0256\u0235\u0001\u0000"+
		"\u0000\u0000\u0256\u023f\u0001\u0000\u0000\u0000\u0256\u0250\u0001\u0000"+
		"\u0000\u0000\u0256\u0255\u0001\u0000\u0000\u0000\u0257\u001d\u0001\u0000"+
		"\u0000\u0000\u0258\u025a\u0005$\u0000\u0000\u0259\u025b\u0003 \u0010\u0000"+
		"\u025a\u0259\u0001\u0000\u0000\u0000\u025a\u025b\u0001\u0000\u0000\u0000"+
		"\u025b\u0262\u0001\u0000\u0000\u0000\u025c\u025e\u0005s\u0000\u0000\u025d"+
		"\u025f\u0003 \u0010\u0000\u025e\u025d\u0001\u0000\u0000\u0000\u025e\u025f"+
		"\u0001\u0000\u0000\u0000\u025f\u0261\u0001\u0000\u0000\u0000\u0260\u025c"+
		"\u0001\u0000\u0000\u0000\u0261\u0264\u0001\u0000\u0000\u0000\u0262\u0260"+
		"\u0001\u0000\u0000\u0000\u0262\u0263\u0001\u0000\u0000\u0000\u0263\u0265"+
		"\u0001\u0000\u0000\u0000\u0264\u0262\u0001\u0000\u0000\u0000\u0265\u0266"+
		"\u0005%\u0000\u0000\u0266\u001f\u0001\u0000\u0000\u0000\u0267\u0268\u0005"+
		"Z\u0000\u0000\u0268\u026b\u00036\u001b\u0000\u0269\u026a\u0005\u000b\u0000"+
		"\u0000\u026a\u026c\u0003$\u0012\u0000\u026b\u0269\u0001\u0000\u0000\u0000"+
		"\u026b\u026c\u0001\u0000\u0000\u0000\u026c\u026e\u0001\u0000\u0000\u0000"+
		"\u026d\u026f\u0003\"\u0011\u0000\u026e\u026d\u0001\u0000\u0000\u0000\u026e"+
		"\u026f\u0001\u0000\u0000\u0000\u026f\u0293\u0001\u0000\u0000\u0000\u0270"+
		"\u0271\u00036\u001b\u0000\u0271\u0272\u0007\n\u0000\u0000\u0272\u0274"+
		"\u0003$\u0012\u0000\u0273\u0275\u0003\"\u0011\u0000\u0274\u0273\u0001"+
		"\u0000\u0000\u0000\u0274\u0275\u0001\u0000\u0000\u0000\u0275\u0293\u0001"+
		"\u0000\u0000\u0000\u0276\u0277\u0007\u000b\u0000\u0000\u0277\u027c\u0003"+
		"(\u0014\u0000\u0278\u0279\u0005\u0013\u0000\u0000\u0279\u027b\u0003(\u0014"+
		"\u0000\u027a\u0278\u0001\u0000\u0000\u0000\u027b\u027e\u0001\u0000\u0000"+
		"\u0000\u027c\u027a\u0001\u0000\u0000\u0000\u027c\u027d\u0001\u0000\u0000"+
		"\u0000\u027d\u0280\u0001\u0000\u0000\u0000\u027e\u027c\u0001\u0000\u0000"+
		"\u0000\u027f\u0281\u0003\"\u0011\u0000\u0280\u027f\u0001\u0000\u0000\u0000"+
		"\u0280\u0281\u0001\u0000\u0000\u0000\u0281\u0293\u0001\u0000\u0000\u0000"+
		"\u0282\u0283\u0005?\u0000\u0000\u0283\u0284\u0003(\u0014\u0000\u0284\u0285"+
		"\u0003\u001e\u000f\u0000\u0285\u0293\u0001\u0000\u0000\u0000\u0286\u0287"+
		"\u0007\f\u0000\u0000\u0287\u0289\u0003B!\u0000\u0288\u028a\u0003\"\u0011"+
		"\u0000\u0289\u0288\u0001\u0000\u0000\u0000\u0289\u028a\u0001\u0000\u0000"+
		"\u0000\u028a\u0293\u0001\u0000\u0000\u0000\u028b\u028c\u0005<\u0000\u0000"+
		"\u028c\u028d\u0003$\u0012\u0000\u028d\u0290\u0003\u001e\u000f\u0000\u028e"+
		"\u028f\u0005=\u0000\u0000\u028f\u0291\u0003\u001e\u000f\u0000\u0290\u028e"+
		"\u0001\u0000\u0000\u0000\u0290\u0291\u0001\u0000\u0000\u0000\u0291\u0293"+
		"\u0001\u0000\u0000\u0000\u0292\u0267\u0001\u0000\u0000\u0000\u0292\u0270"+
		"\u0001\u0000\u0000\u0000\u0292\u0276\u0001\u0000\u0000\u0000\u0292\u0282"+
		"\u0001\u0000\u0000\u0000\u0292\u0286\u0001\u0000\u0000\u0000\u0292\u028b"+
		"\u0001\u0000\u0000\u0000\u0293!\u0001\u0000\u0000\u0000\u0294\u0295\u0005"+
		"^\u0000\u0000\u0295\u0296\u0003$\u0012\u0000\u0296#\u0001\u0000\u0000"+
		"\u0000\u0297\u0298\u0005<\u0000\u0000\u0298\u0299\u0003$\u0012\u0000\u0299"+
		"\u029a\u0005_\u0000\u0000\u029a\u029b\u0003$\u0012\u0000\u029b\u029c\u0005"+
		"=\u0000\u0000\u029c\u029d\u0003$\u0012\u0000\u029d\u02a7\u0001\u0000\u0000"+
		"\u0000\u029e\u02a3\u0003&\u0013\u0000\u029f\u02a0\u0005`\u0000\u0000\u02a0"+
		"\u02a2\u0003&\u0013\u0000\u02a1\u029f\u0001\u0000\u0000\u0000\u02a2\u02a5"+
		"\u0001\u0000\u0000\u0000\u02a3\u02a1\u0001\u0000\u0000\u0000\u02a3\u02a4"+
		"\u0001\u0000\u0000\u0000\u02a4\u02a7\u0001\u0000\u0000\u0000\u02a5\u02a3"+
		"\u0001\u0000\u0000\u0000\u02a6\u0297\u0001\u0000\u0000\u0000\u02a6\u029e"+
		"\u0001\u0000\u0000\u0000\u02a7%\u0001\u0000\u0000\u0000\u02a8\u02aa\u0005"+
		"$\u0000\u0000\u02a9\u02ab\u00034\u001a\u0000\u02aa\u02a9\u0001\u0000\u0000"+
		"\u0000\u02aa\u02ab\u0001\u0000\u0000\u0000\u02ab\u02b2\u0001\u0000\u0000"+
		"\u0000\u02ac\u02ae\u0007\r\u0000\u0000\u02ad\u02af\u00034\u001a\u0000"+
		"\u02ae\u02ad\u0001\u0000\u0000\u0000\u02ae\u02af\u0001\u0000\u0000\u0000"+
		"\u02af\u02b1\u0001\u0000\u0000\u0000\u02b0\u02ac\u0001\u0000\u0000\u0000"+
		"\u02b1\u02b4\u0001\u0000\u0000\u0000\u02b2\u02b0\u0001\u0000\u0000\u0000"+
		"\u02b2\u02b3\u0001\u0000\u0000\u0000\u02b3\u02b5\u0001\u0000\u0000\u0000"+
		"\u02b4\u02b2\u0001\u0000\u0000\u0000\u02b5\u02b8\u0005%\u0000\u0000\u02b6"+
		"\u02b7\u0005\'\u0000\u0000\u02b7\u02b9\u0003&\u0013\u0000\u02b8\u02b6"+
		"\u0001\u0000\u0000\u0000\u02b8\u02b9\u0001\u0000\u0000\u0000\u02b9\u02bc"+
		"\u0001\u0000\u0000\u0000\u02ba\u02bc\u0003(\u0014\u0000\u02bb\u02a8\u0001"+
		"\u0000\u0000\u0000\u02bb\u02ba\u0001\u0000\u0000\u0000\u02bc\'\u0001\u0000"+
		"\u0000\u0000\u02bd\u02c0\u0003*\u0015\u0000\u02be\u02bf\u0005a\u0000\u0000"+
		"\u02bf\u02c1\u0003*\u0015\u0000\u02c0\u02be\u0001\u0000\u0000\u0000\u02c0"+
		"\u02c1\u0001\u0000\u0000\u0000\u02c1)\u0001\u0000\u0000\u0000\u02c2\u02c7"+
		"\u0003,\u0016\u0000\u02c3\u02c4\u0005b\u0000\u0000\u02c4\u02c6\u0003,"+
		"\u0016\u0000\u02c5\u02c3\u0001\u0000\u0000\u0000\u02c6\u02c9\u0001\u0000"+
		"\u0000\u0000\u02c7\u02c5\u0001\u0000\u0000\u0000\u02c7\u02c8\u0001\u0000"+
		"\u0000\u0000\u02c8+\u0001\u0000\u0000\u0000\u02c9\u02c7\u0001\u0000\u0000"+
		"\u0000\u02ca\u02cf\u0003.\u0017\u0000\u02cb\u02cc\u0005A\u0000\u0000\u02cc"+
		"\u02ce\u0003.\u0017\u0000\u02cd\u02cb\u0001\u0000\u0000\u0000\u02ce\u02d1"+
		"\u0001\u0000\u0000\u0000\u02cf\u02cd\u0001\u0000\u0000\u0000\u02cf\u02d0"+
		"\u0001\u0000\u0000\u0000\u02d0-\u0001\u0000\u0000\u0000\u02d1\u02cf\u0001"+
		"\u0000\u0000\u0000\u02d2\u02d4\u0005c\u0000\u0000\u02d3\u02d2\u0001\u0000"+
		"\u0000\u0000\u02d3\u02d4\u0001\u0000\u0000\u0000\u02d4\u02d5\u0001\u0000"+
		"\u0000\u0000\u02d5\u02d6\u00030\u0018\u0000\u02d6/\u0001\u0000\u0000\u0000"+
		"\u02d7\u02da\u00032\u0019\u0000\u02d8\u02d9\u0007\u000e\u0000\u0000\u02d9"+
		"\u02db\u00032\u0019\u0000\u02da\u02d8\u0001\u0000\u0000\u0000\u02da\u02db"+
		"\u0001\u0000\u0000\u0000\u02db1\u0001\u0000\u0000\u0000\u02dc\u0317\u0005"+
		"r\u0000\u0000\u02dd\u0317\u0005l\u0000\u0000\u02de\u02df\u0005\u001d\u0000"+
		"\u0000\u02df\u02e0\u0003$\u0012\u0000\u02e0\u02e1\u0005\u001e\u0000\u0000"+
		"\u02e1\u0317\u0001\u0000\u0000\u0000\u02e2\u02e3\u0005X\u0000\u0000\u02e3"+
		"\u0317\u0003B!\u0000\u02e4\u02e5\u0003B!\u0000\u02e5\u02ee\u0005\u001d"+
		"\u0000\u0000\u02e6\u02eb\u0003$\u0012\u0000\u02e7\u02e8\u0005\u0013\u0000"+
		"\u0000\u02e8\u02ea\u0003$\u0012\u0000\u02e9\u02e7\u0001\u0000\u0000\u0000"+
		"\u02ea\u02ed\u0001\u0000\u0000\u0000\u02eb\u02e9\u0001\u0000\u0000\u0000"+
		"\u02eb\u02ec\u0001\u0000\u0000\u0000\u02ec\u02ef\u0001\u0000\u0000\u0000"+
		"\u02ed\u02eb\u0001\u0000\u0000\u0000\u02ee\u02e6\u0001\u0000\u0000\u0000"+
		"\u02ee\u02ef\u0001\u0000\u0000\u0000\u02ef\u02f0\u0001\u0000\u0000\u0000"+
		"\u02f0\u02f1\u0005\u001e\u0000\u0000\u02f1\u0317\u0001\u0000\u0000\u0000"+
		"\u02f2\u02f3\u0003B!\u0000\u02f3\u02f5\u0005e\u0000\u0000\u02f4\u02f6"+
		"\u0005c\u0000\u0000\u02f5\u02f4\u0001\u0000\u0000\u0000\u02f5\u02f6\u0001"+
		"\u0000\u0000\u0000\u02f6\u02f7\u0001\u0000\u0000\u0000\u02f7\u02fc\u0003"+
		"@ \u0000\u02f8\u02f9\u0005\f\u0000\u0000\u02f9\u02fb\u0003@ \u0000\u02fa"+
		"\u02f8\u0001\u0000\u0000\u0000\u02fb\u02fe\u0001\u0000\u0000\u0000\u02fc"+
		"\u02fa\u0001\u0000\u0000\u0000\u02fc\u02fd\u0001\u0000\u0000\u0000\u02fd"+
		"\u0317\u0001\u0000\u0000\u0000\u02fe\u02fc\u0001\u0000\u0000\u0000\u02ff"+
		"\u0300\u0003B!\u0000\u0300\u0301\u0007\u000f\u0000\u0000\u0301\u0302\u0003"+
		"B!\u0000\u0302\u0317\u0001\u0000\u0000\u0000\u0303\u0304\u0003B!\u0000"+
		"\u0304\u0305\u0005\u0016\u0000\u0000\u0305\u0307\u0001\u0000\u0000\u0000"+
		"\u0306\u0303\u0001\u0000\u0000\u0000\u0306\u0307\u0001\u0000\u0000\u0000"+
		"\u0307\u0308\u0001\u0000\u0000\u0000\u0308\u030c\u0003B!\u0000\u0309\u030c"+
		"\u0005q\u0000\u0000\u030a\u030c\u0005p\u0000\u0000\u030b\u0306\u0001\u0000"+
		"\u0000\u0000\u030b\u0309\u0001\u0000\u0000\u0000\u030b\u030a\u0001\u0000"+
		"\u0000\u0000\u030c\u0310\u0001\u0000\u0000\u0000\u030d\u030f\u00038\u001c"+
		"\u0000\u030e\u030d\u0001\u0000\u0000\u0000\u030f\u0312\u0001\u0000\u0000"+
		"\u0000\u0310\u030e\u0001\u0000\u0000\u0000\u0310\u0311\u0001\u0000\u0000"+
		"\u0000\u0311\u0314\u0001\u0000\u0000\u0000\u0312\u0310\u0001\u0000\u0000"+
		"\u0000\u0313\u0315\u00051\u0000\u0000\u0314\u0313\u0001\u0000\u0000\u0000"+
		"\u0314\u0315\u0001\u0000\u0000\u0000\u0315\u0317\u0001\u0000\u0000\u0000"+
		"\u0316\u02dc\u0001\u0000\u0000\u0000\u0316\u02dd\u0001\u0000\u0000\u0000"+
		"\u0316\u02de\u0001\u0000\u0000\u0000\u0316\u02e2\u0001\u0000\u0000\u0000"+
		"\u0316\u02e4\u0001\u0000\u0000\u0000\u0316\u02f2\u0001\u0000\u0000\u0000"+
		"\u0316\u02ff\u0001\u0000\u0000\u0000\u0316\u030b\u0001\u0000\u0000\u0000"+
		"\u03173\u0001\u0000\u0000\u0000\u0318\u031c\u00036\u001b\u0000\u0319\u031d"+
		"\u00051\u0000\u0000\u031a\u031b\u0005\u000b\u0000\u0000\u031b\u031d\u0003"+
		"$\u0012\u0000\u031c\u0319\u0001\u0000\u0000\u0000\u031c\u031a\u0001\u0000"+
		"\u0000\u0000\u031c\u031d\u0001\u0000\u0000\u0000\u031d\u031f\u0001\u0000"+
		"\u0000\u0000\u031e\u0320\u0003\"\u0011\u0000\u031f\u031e\u0001\u0000\u0000"+
		"\u0000\u031f\u0320\u0001\u0000\u0000\u0000\u03205\u0001\u0000\u0000\u0000"+
		"\u0321\u0325\u0003B!\u0000\u0322\u0324\u00038\u001c\u0000\u0323\u0322"+
		"\u0001\u0000\u0000\u0000\u0324\u0327\u0001\u0000\u0000\u0000\u0325\u0323"+
		"\u0001\u0000\u0000\u0000\u0325\u0326\u0001\u0000\u0000\u0000\u03267\u0001"+
		"\u0000\u0000\u0000\u0327\u0325\u0001\u0000\u0000\u0000\u0328\u0329\u0005"+
		"g\u0000\u0000\u0329\u032f\u0003B!\u0000\u032a\u032b\u0005h\u0000\u0000"+
		"\u032b\u032c\u0003$\u0012\u0000\u032c\u032d\u0005i\u0000\u0000\u032d\u032f"+
		"\u0001\u0000\u0000\u0000\u032e\u0328\u0001\u0000\u0000\u0000\u032e\u032a"+
		"\u0001\u0000\u0000\u0000\u032f9\u0001\u0000\u0000\u0000\u0330\u0331\u0005"+
		"l\u0000\u0000\u0331\u0332\u0007\u0010\u0000\u0000\u0332;\u0001\u0000\u0000"+
		"\u0000\u0333\u0335\u0005r\u0000\u0000\u0334\u0333\u0001\u0000\u0000\u0000"+
		"\u0335\u0336\u0001\u0000\u0000\u0000\u0336\u0334\u0001\u0000\u0000\u0000"+
		"\u0336\u0337\u0001\u0000\u0000\u0000\u0337=\u0001\u0000\u0000\u0000\u0338"+
		"\u0339\u0007\u0011\u0000\u0000\u0339?\u0001\u0000\u0000\u0000\u033a\u033d"+
		"\u0003B!\u0000\u033b\u033d\u0005l\u0000\u0000\u033c\u033a\u0001\u0000"+
		"\u0000\u0000\u033c\u033b\u0001\u0000\u0000\u0000\u033dA\u0001\u0000\u0000"+
		"\u0000\u033e\u033f\u0007\u0012\u0000\u0000\u033fC\u0001\u0000\u0000\u0000"+
		"\u0082GOTX`gltwz\u007f\u0089\u0097\u009f\u00a2\u00aa\u00ad\u00b1\u00b9"+
		"\u00bc\u00c1\u00c9\u00cc\u00cf\u00da\u00df\u00e3\u00e7\u00eb\u00f7\u010c"+
		"\u0114\u0117\u0120\u0123\u0129\u012c\u0132\u0137\u013b\u0141\u0145\u014d"+
		"\u0150\u0155\u0157\u015b\u015f\u0164\u016c\u0170\u017a\u017d\u0184\u0186"+
		"\u018a\u018e\u0192\u0198\u019c\u019f\u01a2\u01b3\u01b8\u01c7\u01d3\u01d5"+
		"\u01d7\u01de\u01e3\u01e9\u01f5\u01fa\u01fc\u0207\u020a\u020d\u0215\u0218"+
		"\u021a\u021e\u0225\u0229\u022d\u023b\u023f\u0244\u0248\u024b\u024e\u0253"+
		"\u0256\u025a\u025e\u0262\u026b\u026e\u0274\u027c\u0280\u0289\u0290\u0292"+
		"\u02a3\u02a6\u02aa\u02ae\u02b2\u02b8\u02bb\u02c0\u02c7\u02cf\u02d3\u02da"+
		"\u02eb\u02ee\u02f5\u02fc\u0306\u030b\u0310\u0314\u0316\u031c\u031f\u0325"+
		"\u032e\u0336\u033c";
	public static final ATN _ATN =
		new ATNDeserializer().deserialize(_serializedATN.toCharArray());
	static {
		_decisionToDFA = new DFA[_ATN.getNumberOfDecisions()];
		for (int i = 0; i < _ATN.getNumberOfDecisions(); i++) {
			_decisionToDFA[i] = new DFA(_ATN.getDecisionState(i), i);
		}
	}
}