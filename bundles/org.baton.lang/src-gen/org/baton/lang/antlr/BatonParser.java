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
		RULE_file = 0, RULE_loneExpression = 1, RULE_loneEffects = 2, RULE_header = 3, 
		RULE_fact = 4, RULE_declaration = 5, RULE_optionValue = 6, RULE_choice = 7, 
		RULE_parameter = 8, RULE_origin = 9, RULE_holding = 10, RULE_claim = 11, 
		RULE_block = 12, RULE_statement = 13, RULE_activity = 14, RULE_argument = 15, 
		RULE_body = 16, RULE_item = 17, RULE_remark = 18, RULE_effects = 19, RULE_effect = 20, 
		RULE_guard = 21, RULE_expression = 22, RULE_projection = 23, RULE_filter = 24, 
		RULE_disjunction = 25, RULE_conjunction = 26, RULE_negation = 27, RULE_comparison = 28, 
		RULE_primary = 29, RULE_member = 30, RULE_target = 31, RULE_segment = 32, 
		RULE_duration = 33, RULE_text = 34, RULE_label = 35, RULE_word = 36, RULE_name = 37;
	private static String[] makeRuleNames() {
		return new String[] {
			"file", "loneExpression", "loneEffects", "header", "fact", "declaration", 
			"optionValue", "choice", "parameter", "origin", "holding", "claim", "block", 
			"statement", "activity", "argument", "body", "item", "remark", "effects", 
			"effect", "guard", "expression", "projection", "filter", "disjunction", 
			"conjunction", "negation", "comparison", "primary", "member", "target", 
			"segment", "duration", "text", "label", "word", "name"
		};
	}
	public static final String[] ruleNames = makeRuleNames();

	private static String[] makeLiteralNames() {
		return new String[] {
			null, "'baton'", "'procedure'", "'library'", "'spec'", "'clause'", "'edition'", 
			"'about'", "'import'", "'flow'", "'option'", "'='", "'|'", "'setting'", 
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
			"'after'", "'inferred'", "'new'", "'receive'", "'note'", "'create'", 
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
			setState(79);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(76);
				match(NL);
				}
				}
				setState(81);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(82);
			match(T__0);
			setState(83);
			((FileContext)_localctx).version = match(NUMBER);
			setState(85); 
			_errHandler.sync(this);
			_la = _input.LA(1);
			do {
				{
				{
				setState(84);
				match(NL);
				}
				}
				setState(87); 
				_errHandler.sync(this);
				_la = _input.LA(1);
			} while ( _la==NL );
			setState(89);
			header();
			setState(96);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(90);
				match(NL);
				setState(92);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 277352739241725L) != 0)) {
					{
					setState(91);
					declaration();
					}
				}

				}
				}
				setState(98);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(99);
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
	public static class LoneExpressionContext extends ParserRuleContext {
		public ExpressionContext expression() {
			return getRuleContext(ExpressionContext.class,0);
		}
		public TerminalNode EOF() { return getToken(BatonParser.EOF, 0); }
		public List<TerminalNode> NL() { return getTokens(BatonParser.NL); }
		public TerminalNode NL(int i) {
			return getToken(BatonParser.NL, i);
		}
		public LoneExpressionContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_loneExpression; }
	}

	public final LoneExpressionContext loneExpression() throws RecognitionException {
		LoneExpressionContext _localctx = new LoneExpressionContext(_ctx, getState());
		enterRule(_localctx, 2, RULE_loneExpression);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(104);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(101);
				match(NL);
				}
				}
				setState(106);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(107);
			expression();
			setState(111);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(108);
				match(NL);
				}
				}
				setState(113);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(114);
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
	public static class LoneEffectsContext extends ParserRuleContext {
		public TerminalNode EOF() { return getToken(BatonParser.EOF, 0); }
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
		public LoneEffectsContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_loneEffects; }
	}

	public final LoneEffectsContext loneEffects() throws RecognitionException {
		LoneEffectsContext _localctx = new LoneEffectsContext(_ctx, getState());
		enterRule(_localctx, 4, RULE_loneEffects);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(117);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) {
				{
				setState(116);
				effect();
				}
			}

			setState(125);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(119);
				match(NL);
				setState(121);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) {
					{
					setState(120);
					effect();
					}
				}

				}
				}
				setState(127);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(128);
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
		public List<FactContext> fact() {
			return getRuleContexts(FactContext.class);
		}
		public FactContext fact(int i) {
			return getRuleContext(FactContext.class,i);
		}
		public HeaderContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_header; }
	}

	public final HeaderContext header() throws RecognitionException {
		HeaderContext _localctx = new HeaderContext(_ctx, getState());
		enterRule(_localctx, 6, RULE_header);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(130);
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
			setState(131);
			name();
			setState(133);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==STRING) {
				{
				setState(132);
				match(STRING);
				}
			}

			setState(138);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while ((((_la) & ~0x3f) == 0 && ((1L << _la) & 240L) != 0)) {
				{
				{
				setState(135);
				fact();
				}
				}
				setState(140);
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
	public static class FactContext extends ParserRuleContext {
		public Token kind;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public FactContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_fact; }
	}

	public final FactContext fact() throws RecognitionException {
		FactContext _localctx = new FactContext(_ctx, getState());
		enterRule(_localctx, 8, RULE_fact);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(141);
			((FactContext)_localctx).kind = _input.LT(1);
			_la = _input.LA(1);
			if ( !((((_la) & ~0x3f) == 0 && ((1L << _la) & 240L) != 0)) ) {
				((FactContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			setState(142);
			text();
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
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public DurationContext duration() {
			return getRuleContext(DurationContext.class,0);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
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
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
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
		public List<NameContext> name() {
			return getRuleContexts(NameContext.class);
		}
		public NameContext name(int i) {
			return getRuleContext(NameContext.class,i);
		}
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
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
		public List<FactContext> fact() {
			return getRuleContexts(FactContext.class);
		}
		public FactContext fact(int i) {
			return getRuleContext(FactContext.class,i);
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
		enterRule(_localctx, 10, RULE_declaration);
		int _la;
		try {
			setState(364);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,49,_ctx) ) {
			case 1:
				_localctx = new ImportDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(144);
				match(T__7);
				setState(145);
				name();
				}
				break;
			case 2:
				_localctx = new FactDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(147); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(146);
					fact();
					}
					}
					setState(149); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( (((_la) & ~0x3f) == 0 && ((1L << _la) & 240L) != 0) );
				}
				break;
			case 3:
				_localctx = new OptionDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(152);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__8) {
					{
					setState(151);
					((OptionDeclarationContext)_localctx).flow = match(T__8);
					}
				}

				setState(154);
				match(T__9);
				setState(155);
				name();
				setState(157);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(156);
					text();
					}
				}

				setState(168);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(159);
					match(T__10);
					setState(160);
					optionValue();
					setState(165);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(161);
						match(T__11);
						setState(162);
						optionValue();
						}
						}
						setState(167);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				setState(171);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(170);
					guard();
					}
				}

				}
				break;
			case 4:
				_localctx = new SettingDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(173);
				match(T__12);
				setState(174);
				name();
				setState(176);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(175);
					text();
					}
				}

				setState(178);
				match(T__10);
				setState(179);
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
				setState(181);
				match(T__13);
				setState(182);
				name();
				setState(183);
				((TimerDeclarationContext)_localctx).title = match(STRING);
				setState(184);
				duration();
				setState(186);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(185);
					text();
					}
				}

				}
				break;
			case 6:
				_localctx = new DefineDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(188);
				match(T__14);
				setState(189);
				match(VARIABLE);
				setState(190);
				match(T__10);
				setState(191);
				expression();
				}
				break;
			case 7:
				_localctx = new ConstraintDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(192);
				match(T__15);
				setState(193);
				text();
				setState(194);
				guard();
				}
				break;
			case 8:
				_localctx = new ScenarioDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 8);
				{
				setState(196);
				match(T__16);
				setState(197);
				name();
				setState(198);
				((ScenarioDeclarationContext)_localctx).title = match(STRING);
				setState(200);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(199);
					text();
					}
				}

				setState(211);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__17) {
					{
					setState(202);
					match(T__17);
					setState(203);
					choice();
					setState(208);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(204);
						match(T__18);
						setState(205);
						choice();
						}
						}
						setState(210);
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
				setState(213);
				match(T__19);
				setState(214);
				text();
				}
				break;
			case 10:
				_localctx = new NodeDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 10);
				{
				setState(215);
				match(T__20);
				setState(216);
				((NodeDeclarationContext)_localctx).id = name();
				setState(219);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(217);
					match(T__21);
					setState(218);
					((NodeDeclarationContext)_localctx).type = name();
					}
				}

				setState(222);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(221);
					((NodeDeclarationContext)_localctx).caption = match(STRING);
					}
				}

				setState(226);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__22) {
					{
					setState(224);
					match(T__22);
					setState(225);
					((NodeDeclarationContext)_localctx).address = match(STRING);
					}
				}

				setState(234);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__23) {
					{
					setState(228);
					match(T__23);
					setState(229);
					match(T__24);
					setState(230);
					((NodeDeclarationContext)_localctx).player = name();
					setState(231);
					match(T__25);
					setState(232);
					((NodeDeclarationContext)_localctx).separation = expression();
					}
				}

				setState(237);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(236);
					guard();
					}
				}

				}
				break;
			case 11:
				_localctx = new FragmentDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 11);
				{
				setState(239);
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
				setState(240);
				name();
				setState(242);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(241);
					((FragmentDeclarationContext)_localctx).title = match(STRING);
					}
				}

				setState(256);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__28) {
					{
					setState(244);
					match(T__28);
					setState(253);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221370914818L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 470866785730301L) != 0)) {
						{
						setState(245);
						parameter();
						setState(250);
						_errHandler.sync(this);
						_la = _input.LA(1);
						while (_la==T__18) {
							{
							{
							setState(246);
							match(T__18);
							setState(247);
							parameter();
							}
							}
							setState(252);
							_errHandler.sync(this);
							_la = _input.LA(1);
						}
						}
					}

					setState(255);
					match(T__29);
					}
				}

				setState(258);
				origin();
				setState(259);
				block();
				}
				break;
			case 12:
				_localctx = new StartDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 12);
				{
				setState(261);
				match(T__30);
				setState(262);
				block();
				}
				break;
			case 13:
				_localctx = new HandlerDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 13);
				{
				setState(263);
				match(T__31);
				setState(267);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__32:
					{
					setState(264);
					match(T__32);
					}
					break;
				case T__33:
					{
					setState(265);
					match(T__33);
					setState(266);
					name();
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(269);
				block();
				}
				break;
			case 14:
				_localctx = new ExpectDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 14);
				{
				setState(270);
				match(T__34);
				setState(272);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(271);
					guard();
					}
				}

				setState(274);
				match(T__35);
				setState(276);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 147492887796383744L) != 0)) {
					{
					setState(275);
					claim();
					}
				}

				setState(284);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==NL) {
					{
					{
					setState(278);
					match(NL);
					setState(280);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 147492887796383744L) != 0)) {
						{
						setState(279);
						claim();
						}
					}

					}
					}
					setState(286);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(287);
				match(T__36);
				}
				break;
			case 15:
				_localctx = new KnownDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 15);
				{
				setState(288);
				match(T__37);
				setState(289);
				((KnownDeclarationContext)_localctx).ruleName = name();
				setState(290);
				match(T__38);
				setState(291);
				holding();
				setState(292);
				match(T__22);
				setState(293);
				((KnownDeclarationContext)_localctx).step = match(STRING);
				setState(294);
				text();
				setState(296);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(295);
					guard();
					}
				}

				}
				break;
			case 16:
				_localctx = new ProtocolDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 16);
				{
				setState(298);
				match(T__39);
				setState(299);
				name();
				setState(301);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(300);
					text();
					}
				}

				}
				break;
			case 17:
				_localctx = new NodeTypeDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 17);
				{
				setState(303);
				match(T__40);
				setState(304);
				((NodeTypeDeclarationContext)_localctx).id = name();
				setState(305);
				match(T__41);
				setState(306);
				((NodeTypeDeclarationContext)_localctx).layer = name();
				setState(308);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(307);
					text();
					}
				}

				}
				break;
			case 18:
				_localctx = new InterfaceDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 18);
				{
				setState(310);
				match(T__42);
				setState(311);
				((InterfaceDeclarationContext)_localctx).id = name();
				setState(312);
				match(T__43);
				setState(313);
				((InterfaceDeclarationContext)_localctx).first = name();
				setState(314);
				match(T__18);
				setState(315);
				((InterfaceDeclarationContext)_localctx).second = name();
				setState(316);
				match(T__17);
				setState(317);
				((InterfaceDeclarationContext)_localctx).protocol = name();
				setState(319);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==NUMBER) {
					{
					setState(318);
					duration();
					}
				}

				setState(322);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(321);
					text();
					}
				}

				}
				break;
			case 19:
				_localctx = new MessageDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 19);
				{
				setState(324);
				match(T__44);
				setState(325);
				((MessageDeclarationContext)_localctx).id = match(STRING);
				setState(328);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__41) {
					{
					setState(326);
					match(T__41);
					setState(327);
					((MessageDeclarationContext)_localctx).protocol = name();
					}
				}

				setState(331);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(330);
					text();
					}
				}

				setState(343);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__45) {
					{
					setState(333);
					match(T__45);
					setState(334);
					match(T__24);
					setState(335);
					((MessageDeclarationContext)_localctx).STRING = match(STRING);
					((MessageDeclarationContext)_localctx).answers.add(((MessageDeclarationContext)_localctx).STRING);
					setState(340);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(336);
						match(T__11);
						setState(337);
						((MessageDeclarationContext)_localctx).STRING = match(STRING);
						((MessageDeclarationContext)_localctx).answers.add(((MessageDeclarationContext)_localctx).STRING);
						}
						}
						setState(342);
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
				setState(345);
				match(T__46);
				setState(346);
				match(IE);
				setState(349);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(347);
					match(T__21);
					setState(348);
					((IeDeclarationContext)_localctx).type = name();
					}
				}

				setState(352);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(351);
					text();
					}
				}

				}
				break;
			case 21:
				_localctx = new FieldDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 21);
				{
				setState(354);
				match(T__47);
				setState(355);
				((FieldDeclarationContext)_localctx).id = name();
				setState(358);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(356);
					match(T__21);
					setState(357);
					((FieldDeclarationContext)_localctx).lifetime = name();
					}
				}

				setState(361);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==STRING) {
					{
					setState(360);
					text();
					}
				}

				}
				break;
			case 22:
				_localctx = new StepDeclarationContext(_localctx);
				enterOuterAlt(_localctx, 22);
				{
				setState(363);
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
		enterRule(_localctx, 12, RULE_optionValue);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(366);
			word();
			setState(368);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==STRING) {
				{
				setState(367);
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
		enterRule(_localctx, 14, RULE_choice);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(370);
			name();
			setState(371);
			match(T__10);
			setState(374);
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
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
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
			case T__87:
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
				setState(372);
				word();
				}
				break;
			case STRING:
				{
				setState(373);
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
		enterRule(_localctx, 16, RULE_parameter);
		int _la;
		try {
			setState(396);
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
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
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
			case T__87:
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
				setState(376);
				((ParameterContext)_localctx).id = name();
				setState(378);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__48) {
					{
					setState(377);
					((ParameterContext)_localctx).optional = match(T__48);
					}
				}

				setState(389);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(380);
					match(T__21);
					setState(381);
					((ParameterContext)_localctx).name = name();
					((ParameterContext)_localctx).types.add(((ParameterContext)_localctx).name);
					setState(386);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(382);
						match(T__11);
						setState(383);
						((ParameterContext)_localctx).name = name();
						((ParameterContext)_localctx).types.add(((ParameterContext)_localctx).name);
						}
						}
						setState(388);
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
				setState(391);
				match(VARIABLE);
				setState(394);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(392);
					match(T__10);
					setState(393);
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
		enterRule(_localctx, 18, RULE_origin);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(400);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__3) {
				{
				setState(398);
				match(T__3);
				setState(399);
				((OriginContext)_localctx).specification = match(STRING);
				}
			}

			setState(404);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__4) {
				{
				setState(402);
				match(T__4);
				setState(403);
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
		enterRule(_localctx, 20, RULE_holding);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(406);
			((HoldingContext)_localctx).node = name();
			setState(409);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__21) {
				{
				setState(407);
				match(T__21);
				setState(408);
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
		enterRule(_localctx, 22, RULE_claim);
		int _la;
		try {
			setState(443);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__49:
				_localctx = new KeepClaimContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(411);
				match(T__49);
				setState(412);
				holding();
				setState(417);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(413);
					match(T__18);
					setState(414);
					holding();
					}
					}
					setState(419);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(421);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(420);
					guard();
					}
				}

				}
				break;
			case T__50:
				_localctx = new UserPlaneClaimContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(423);
				match(T__50);
				setState(424);
				match(T__51);
				setState(431);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__52:
					{
					setState(425);
					match(T__52);
					setState(426);
					name();
					}
					break;
				case T__53:
				case T__54:
					{
					setState(427);
					_la = _input.LA(1);
					if ( !(_la==T__53 || _la==T__54) ) {
					_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(428);
					match(T__22);
					setState(429);
					name();
					}
					break;
				case T__55:
					{
					setState(430);
					match(T__55);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(434);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(433);
					guard();
					}
				}

				}
				break;
			case T__56:
				_localctx = new RequireClaimContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(436);
				match(T__56);
				setState(437);
				text();
				setState(438);
				match(T__21);
				setState(439);
				expression();
				setState(441);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(440);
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
		enterRule(_localctx, 24, RULE_block);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(445);
			match(T__35);
			setState(447);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 277352739241725L) != 0)) {
				{
				setState(446);
				statement();
				}
			}

			setState(455);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(449);
				match(NL);
				setState(451);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 277352739241725L) != 0)) {
					{
					setState(450);
					statement();
					}
				}

				}
				}
				setState(457);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(458);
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
		enterRule(_localctx, 26, RULE_statement);
		int _la;
		try {
			int _alt;
			setState(524);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,78,_ctx) ) {
			case 1:
				_localctx = new ActivityStatementContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(461);
				_errHandler.sync(this);
				switch ( getInterpreter().adaptivePredict(_input,69,_ctx) ) {
				case 1:
					{
					setState(460);
					((ActivityStatementContext)_localctx).number = label();
					}
					break;
				}
				setState(463);
				activity();
				setState(465);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(464);
					guard();
					}
				}

				setState(468);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__35) {
					{
					setState(467);
					body();
					}
				}

				}
				break;
			case 2:
				_localctx = new PhaseStatementContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(471);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__57) {
					{
					setState(470);
					((PhaseStatementContext)_localctx).failure = match(T__57);
					}
				}

				setState(473);
				match(T__58);
				setState(474);
				name();
				setState(475);
				origin();
				setState(476);
				block();
				}
				break;
			case 3:
				_localctx = new IfStatementContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(478);
				match(T__59);
				setState(479);
				expression();
				setState(480);
				block();
				setState(488);
				_errHandler.sync(this);
				_alt = getInterpreter().adaptivePredict(_input,73,_ctx);
				while ( _alt!=2 && _alt!=org.antlr.v4.runtime.atn.ATN.INVALID_ALT_NUMBER ) {
					if ( _alt==1 ) {
						{
						{
						setState(481);
						match(T__60);
						setState(482);
						match(T__59);
						setState(483);
						expression();
						setState(484);
						block();
						}
						} 
					}
					setState(490);
					_errHandler.sync(this);
					_alt = getInterpreter().adaptivePredict(_input,73,_ctx);
				}
				setState(493);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__60) {
					{
					setState(491);
					match(T__60);
					setState(492);
					block();
					}
				}

				}
				break;
			case 4:
				_localctx = new LoopStatementContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(495);
				match(T__61);
				setState(496);
				match(T__62);
				setState(497);
				match(VARIABLE);
				setState(498);
				match(T__41);
				setState(499);
				expression();
				setState(500);
				block();
				}
				break;
			case 5:
				_localctx = new ParallelStatementContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(502);
				match(T__63);
				setState(503);
				block();
				setState(506); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(504);
					match(T__64);
					setState(505);
					block();
					}
					}
					setState(508); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__64 );
				}
				break;
			case 6:
				_localctx = new SetupStatementContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(510);
				name();
				setState(511);
				match(T__65);
				setState(512);
				effects();
				}
				break;
			case 7:
				_localctx = new ControlStatementContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(522);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__66:
					{
					setState(514);
					match(T__66);
					}
					break;
				case T__32:
					{
					setState(515);
					match(T__32);
					setState(520);
					_errHandler.sync(this);
					switch (_input.LA(1)) {
					case T__67:
						{
						setState(516);
						match(T__67);
						setState(517);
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
						setState(518);
						match(T__24);
						setState(519);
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
		enterRule(_localctx, 28, RULE_activity);
		int _la;
		try {
			setState(591);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,90,_ctx) ) {
			case 1:
				_localctx = new MessageActivityContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(526);
				name();
				setState(529); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(527);
					match(T__71);
					setState(528);
					name();
					}
					}
					setState(531); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__71 );
				setState(533);
				match(STRING);
				setState(536);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__72) {
					{
					setState(534);
					match(T__72);
					setState(535);
					expression();
					}
				}

				}
				break;
			case 2:
				_localctx = new ActionActivityContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(538);
				name();
				setState(539);
				match(STRING);
				setState(542);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__73) {
					{
					setState(540);
					match(T__73);
					setState(541);
					duration();
					}
				}

				}
				break;
			case 3:
				_localctx = new TimerActivityContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(544);
				((TimerActivityContext)_localctx).node = name();
				setState(545);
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
				setState(546);
				((TimerActivityContext)_localctx).timer = name();
				}
				break;
			case 4:
				_localctx = new DataActivityContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(548);
				match(T__77);
				setState(561);
				_errHandler.sync(this);
				switch ( getInterpreter().adaptivePredict(_input,84,_ctx) ) {
				case 1:
					{
					setState(549);
					name();
					setState(552); 
					_errHandler.sync(this);
					_la = _input.LA(1);
					do {
						{
						{
						setState(550);
						match(T__71);
						setState(551);
						name();
						}
						}
						setState(554); 
						_errHandler.sync(this);
						_la = _input.LA(1);
					} while ( _la==T__71 );
					}
					break;
				case 2:
					{
					setState(556);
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
					setState(559);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if (_la==T__80) {
						{
						setState(557);
						match(T__80);
						setState(558);
						name();
						}
					}

					}
					break;
				}
				setState(563);
				match(STRING);
				}
				break;
			case 5:
				_localctx = new InvocationActivityContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(564);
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
				setState(565);
				name();
				setState(578);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__28) {
					{
					setState(566);
					match(T__28);
					setState(575);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221370914818L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 470866785730301L) != 0)) {
						{
						setState(567);
						argument();
						setState(572);
						_errHandler.sync(this);
						_la = _input.LA(1);
						while (_la==T__18) {
							{
							{
							setState(568);
							match(T__18);
							setState(569);
							argument();
							}
							}
							setState(574);
							_errHandler.sync(this);
							_la = _input.LA(1);
						}
						}
					}

					setState(577);
					match(T__29);
					}
				}

				setState(589);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__83) {
					{
					setState(580);
					match(T__83);
					setState(581);
					label();
					setState(586);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(582);
						match(T__18);
						setState(583);
						label();
						}
						}
						setState(588);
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
		enterRule(_localctx, 30, RULE_argument);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(595);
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
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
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
			case T__87:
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
				setState(593);
				name();
				}
				break;
			case VARIABLE:
				{
				setState(594);
				match(VARIABLE);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			setState(597);
			match(T__10);
			setState(598);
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
		enterRule(_localctx, 32, RULE_body);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(600);
			match(T__35);
			setState(602);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 1878241669283581L) != 0)) {
				{
				setState(601);
				item();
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
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 1878241669283581L) != 0)) {
					{
					setState(605);
					item();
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
		public List<RemarkContext> remark() {
			return getRuleContexts(RemarkContext.class);
		}
		public RemarkContext remark(int i) {
			return getRuleContext(RemarkContext.class,i);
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
		enterRule(_localctx, 34, RULE_item);
		int _la;
		try {
			setState(654);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,103,_ctx) ) {
			case 1:
				_localctx = new ExplanationItemContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(615);
				text();
				}
				break;
			case 2:
				_localctx = new FactItemContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(617); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(616);
					remark();
					}
					}
					setState(619); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__3 || _la==T__4 || _la==T__85 || _la==T__88 );
				}
				break;
			case 3:
				_localctx = new AfterItemContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(621);
				match(T__84);
				setState(622);
				label();
				setState(627);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(623);
					match(T__18);
					setState(624);
					label();
					}
					}
					setState(629);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			case 4:
				_localctx = new IeItemContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(631);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__85) {
					{
					setState(630);
					((IeItemContext)_localctx).inferred = match(T__85);
					}
				}

				setState(633);
				match(IE);
				setState(636);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(634);
					match(T__10);
					setState(635);
					expression();
					}
				}

				setState(643);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__71) {
					{
					setState(638);
					match(T__71);
					setState(640);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if (_la==T__86) {
						{
						setState(639);
						((IeItemContext)_localctx).creating = match(T__86);
						}
					}

					setState(642);
					target();
					}
				}

				setState(646);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(645);
					guard();
					}
				}

				}
				break;
			case 5:
				_localctx = new ReceiveItemContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(648);
				match(T__87);
				setState(651);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__35:
					{
					setState(649);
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
				case T__19:
				case T__20:
				case T__22:
				case T__23:
				case T__24:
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
				case T__87:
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
					setState(650);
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
				setState(653);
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
	public static class RemarkContext extends ParserRuleContext {
		public Token kind;
		public TextContext text() {
			return getRuleContext(TextContext.class,0);
		}
		public RemarkContext(ParserRuleContext parent, int invokingState) {
			super(parent, invokingState);
		}
		@Override public int getRuleIndex() { return RULE_remark; }
	}

	public final RemarkContext remark() throws RecognitionException {
		RemarkContext _localctx = new RemarkContext(_ctx, getState());
		enterRule(_localctx, 36, RULE_remark);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(656);
			((RemarkContext)_localctx).kind = _input.LT(1);
			_la = _input.LA(1);
			if ( !(_la==T__3 || _la==T__4 || _la==T__85 || _la==T__88) ) {
				((RemarkContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			setState(657);
			text();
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
		enterRule(_localctx, 38, RULE_effects);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(659);
			match(T__35);
			setState(661);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) {
				{
				setState(660);
				effect();
				}
			}

			setState(669);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(663);
				match(NL);
				setState(665);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406716764067842L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) {
					{
					setState(664);
					effect();
					}
				}

				}
				}
				setState(671);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(672);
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
		public EffectContext effect() {
			return getRuleContext(EffectContext.class,0);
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
		enterRule(_localctx, 40, RULE_effect);
		int _la;
		try {
			setState(720);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,115,_ctx) ) {
			case 1:
				_localctx = new CreateEffectContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(674);
				match(T__89);
				setState(675);
				target();
				setState(678);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(676);
					match(T__10);
					setState(677);
					expression();
					}
				}

				setState(681);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(680);
					guard();
					}
				}

				}
				break;
			case 2:
				_localctx = new AssignEffectContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(683);
				target();
				setState(684);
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
				setState(685);
				expression();
				setState(687);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(686);
					guard();
					}
				}

				}
				break;
			case 3:
				_localctx = new ReleaseEffectContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(689);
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
				setState(690);
				filter();
				setState(695);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(691);
					match(T__18);
					setState(692);
					filter();
					}
					}
					setState(697);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(699);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(698);
					guard();
					}
				}

				}
				break;
			case 4:
				_localctx = new EachEffectContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(701);
				match(T__62);
				setState(702);
				filter();
				setState(703);
				effects();
				}
				break;
			case 5:
				_localctx = new TimerEffectContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(705);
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
				setState(706);
				name();
				setState(708);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__93) {
					{
					setState(707);
					guard();
					}
				}

				}
				break;
			case 6:
				_localctx = new IfEffectContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(710);
				match(T__59);
				setState(711);
				expression();
				setState(712);
				effects();
				setState(718);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__60) {
					{
					setState(713);
					match(T__60);
					setState(716);
					_errHandler.sync(this);
					switch (_input.LA(1)) {
					case T__35:
						{
						setState(714);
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
					case T__19:
					case T__20:
					case T__22:
					case T__23:
					case T__24:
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
					case T__87:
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
						setState(715);
						effect();
						}
						break;
					default:
						throw new NoViableAltException(this);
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
		enterRule(_localctx, 42, RULE_guard);
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(722);
			match(T__93);
			setState(723);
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
		enterRule(_localctx, 44, RULE_expression);
		int _la;
		try {
			setState(740);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__59:
				enterOuterAlt(_localctx, 1);
				{
				setState(725);
				match(T__59);
				setState(726);
				expression();
				setState(727);
				match(T__94);
				setState(728);
				expression();
				setState(729);
				match(T__60);
				setState(730);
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
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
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
				setState(732);
				projection();
				setState(737);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__95) {
					{
					{
					setState(733);
					match(T__95);
					setState(734);
					projection();
					}
					}
					setState(739);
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
		enterRule(_localctx, 46, RULE_projection);
		int _la;
		try {
			setState(761);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__35:
				enterOuterAlt(_localctx, 1);
				{
				setState(742);
				match(T__35);
				setState(744);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221370914818L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) {
					{
					setState(743);
					member();
					}
				}

				setState(752);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18 || _la==NL) {
					{
					{
					setState(746);
					_la = _input.LA(1);
					if ( !(_la==T__18 || _la==NL) ) {
					_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(748);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221370914818L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) {
						{
						setState(747);
						member();
						}
					}

					}
					}
					setState(754);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(755);
				match(T__36);
				setState(758);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__38) {
					{
					setState(756);
					match(T__38);
					setState(757);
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
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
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
				setState(760);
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
		enterRule(_localctx, 48, RULE_filter);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(763);
			disjunction();
			setState(766);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__96) {
				{
				setState(764);
				match(T__96);
				setState(765);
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
		enterRule(_localctx, 50, RULE_disjunction);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(768);
			conjunction();
			setState(773);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__97) {
				{
				{
				setState(769);
				match(T__97);
				setState(770);
				conjunction();
				}
				}
				setState(775);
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
		enterRule(_localctx, 52, RULE_conjunction);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(776);
			negation();
			setState(781);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__64) {
				{
				{
				setState(777);
				match(T__64);
				setState(778);
				negation();
				}
				}
				setState(783);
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
		enterRule(_localctx, 54, RULE_negation);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(785);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__98) {
				{
				setState(784);
				((NegationContext)_localctx).not = match(T__98);
				}
			}

			setState(787);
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
		enterRule(_localctx, 56, RULE_comparison);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(789);
			primary();
			setState(792);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__10 || _la==T__99) {
				{
				setState(790);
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
				setState(791);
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
		enterRule(_localctx, 58, RULE_primary);
		int _la;
		try {
			setState(852);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,136,_ctx) ) {
			case 1:
				_localctx = new TextPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(794);
				match(STRING);
				}
				break;
			case 2:
				_localctx = new NumberPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(795);
				match(NUMBER);
				}
				break;
			case 3:
				_localctx = new GroupPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(796);
				match(T__28);
				setState(797);
				expression();
				setState(798);
				match(T__29);
				}
				break;
			case 4:
				_localctx = new AllocationPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(800);
				match(T__86);
				setState(801);
				name();
				}
				break;
			case 5:
				_localctx = new FunctionPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(802);
				name();
				setState(803);
				match(T__28);
				setState(812);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -2306406647507720194L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 2177343200165629L) != 0)) {
					{
					setState(804);
					expression();
					setState(809);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(805);
						match(T__18);
						setState(806);
						expression();
						}
						}
						setState(811);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				setState(814);
				match(T__29);
				}
				break;
			case 6:
				_localctx = new TestPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(816);
				name();
				setState(817);
				match(T__100);
				setState(819);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__98) {
					{
					setState(818);
					((TestPrimaryContext)_localctx).not = match(T__98);
					}
				}

				setState(821);
				word();
				setState(826);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__11) {
					{
					{
					setState(822);
					match(T__11);
					setState(823);
					word();
					}
					}
					setState(828);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			case 7:
				_localctx = new QueryPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(829);
				((QueryPrimaryContext)_localctx).node = name();
				setState(830);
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
				setState(831);
				((QueryPrimaryContext)_localctx).id = name();
				}
				break;
			case 8:
				_localctx = new ReferencePrimaryContext(_localctx);
				enterOuterAlt(_localctx, 8);
				{
				setState(841);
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
				case T__19:
				case T__20:
				case T__22:
				case T__23:
				case T__24:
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
				case T__87:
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
					setState(836);
					_errHandler.sync(this);
					switch ( getInterpreter().adaptivePredict(_input,132,_ctx) ) {
					case 1:
						{
						setState(833);
						((ReferencePrimaryContext)_localctx).node = name();
						setState(834);
						match(T__21);
						}
						break;
					}
					setState(838);
					((ReferencePrimaryContext)_localctx).field = name();
					}
					break;
				case IE:
					{
					setState(839);
					match(IE);
					}
					break;
				case VARIABLE:
					{
					setState(840);
					match(VARIABLE);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(846);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__102 || _la==T__103) {
					{
					{
					setState(843);
					segment();
					}
					}
					setState(848);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(850);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__48) {
					{
					setState(849);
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
		enterRule(_localctx, 60, RULE_member);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(854);
			target();
			setState(858);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__48:
				{
				setState(855);
				((MemberContext)_localctx).optional = match(T__48);
				}
				break;
			case T__10:
				{
				setState(856);
				match(T__10);
				setState(857);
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
			setState(861);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__93) {
				{
				setState(860);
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
		enterRule(_localctx, 62, RULE_target);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(863);
			name();
			setState(867);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__102 || _la==T__103) {
				{
				{
				setState(864);
				segment();
				}
				}
				setState(869);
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
		enterRule(_localctx, 64, RULE_segment);
		try {
			setState(876);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__102:
				enterOuterAlt(_localctx, 1);
				{
				setState(870);
				match(T__102);
				setState(871);
				name();
				}
				break;
			case T__103:
				enterOuterAlt(_localctx, 2);
				{
				setState(872);
				match(T__103);
				setState(873);
				expression();
				setState(874);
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
		enterRule(_localctx, 66, RULE_duration);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(878);
			match(NUMBER);
			setState(879);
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
		enterRule(_localctx, 68, RULE_text);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(882); 
			_errHandler.sync(this);
			_la = _input.LA(1);
			do {
				{
				{
				setState(881);
				match(STRING);
				}
				}
				setState(884); 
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
		enterRule(_localctx, 70, RULE_label);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(886);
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
		enterRule(_localctx, 72, RULE_word);
		try {
			setState(890);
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
			case T__19:
			case T__20:
			case T__22:
			case T__23:
			case T__24:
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
			case T__87:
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
				setState(888);
				name();
				}
				break;
			case NUMBER:
				enterOuterAlt(_localctx, 2);
				{
				setState(889);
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
		enterRule(_localctx, 74, RULE_name);
		int _la;
		try {
			enterOuterAlt(_localctx, 1);
			{
			setState(892);
			_la = _input.LA(1);
			if ( !((((_la) & ~0x3f) == 0 && ((1L << _la) & -3459328221370914818L) != 0) || ((((_la - 64)) & ~0x3f) == 0 && ((1L << (_la - 64)) & 189391809019645L) != 0)) ) {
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
		"\u0004\u0001v\u037f\u0002\u0000\u0007\u0000\u0002\u0001\u0007\u0001\u0002"+
		"\u0002\u0007\u0002\u0002\u0003\u0007\u0003\u0002\u0004\u0007\u0004\u0002"+
		"\u0005\u0007\u0005\u0002\u0006\u0007\u0006\u0002\u0007\u0007\u0007\u0002"+
		"\b\u0007\b\u0002\t\u0007\t\u0002\n\u0007\n\u0002\u000b\u0007\u000b\u0002"+
		"\f\u0007\f\u0002\r\u0007\r\u0002\u000e\u0007\u000e\u0002\u000f\u0007\u000f"+
		"\u0002\u0010\u0007\u0010\u0002\u0011\u0007\u0011\u0002\u0012\u0007\u0012"+
		"\u0002\u0013\u0007\u0013\u0002\u0014\u0007\u0014\u0002\u0015\u0007\u0015"+
		"\u0002\u0016\u0007\u0016\u0002\u0017\u0007\u0017\u0002\u0018\u0007\u0018"+
		"\u0002\u0019\u0007\u0019\u0002\u001a\u0007\u001a\u0002\u001b\u0007\u001b"+
		"\u0002\u001c\u0007\u001c\u0002\u001d\u0007\u001d\u0002\u001e\u0007\u001e"+
		"\u0002\u001f\u0007\u001f\u0002 \u0007 \u0002!\u0007!\u0002\"\u0007\"\u0002"+
		"#\u0007#\u0002$\u0007$\u0002%\u0007%\u0001\u0000\u0005\u0000N\b\u0000"+
		"\n\u0000\f\u0000Q\t\u0000\u0001\u0000\u0001\u0000\u0001\u0000\u0004\u0000"+
		"V\b\u0000\u000b\u0000\f\u0000W\u0001\u0000\u0001\u0000\u0001\u0000\u0003"+
		"\u0000]\b\u0000\u0005\u0000_\b\u0000\n\u0000\f\u0000b\t\u0000\u0001\u0000"+
		"\u0001\u0000\u0001\u0001\u0005\u0001g\b\u0001\n\u0001\f\u0001j\t\u0001"+
		"\u0001\u0001\u0001\u0001\u0005\u0001n\b\u0001\n\u0001\f\u0001q\t\u0001"+
		"\u0001\u0001\u0001\u0001\u0001\u0002\u0003\u0002v\b\u0002\u0001\u0002"+
		"\u0001\u0002\u0003\u0002z\b\u0002\u0005\u0002|\b\u0002\n\u0002\f\u0002"+
		"\u007f\t\u0002\u0001\u0002\u0001\u0002\u0001\u0003\u0001\u0003\u0001\u0003"+
		"\u0003\u0003\u0086\b\u0003\u0001\u0003\u0005\u0003\u0089\b\u0003\n\u0003"+
		"\f\u0003\u008c\t\u0003\u0001\u0004\u0001\u0004\u0001\u0004\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0004\u0005\u0094\b\u0005\u000b\u0005\f\u0005"+
		"\u0095\u0001\u0005\u0003\u0005\u0099\b\u0005\u0001\u0005\u0001\u0005\u0001"+
		"\u0005\u0003\u0005\u009e\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001"+
		"\u0005\u0005\u0005\u00a4\b\u0005\n\u0005\f\u0005\u00a7\t\u0005\u0003\u0005"+
		"\u00a9\b\u0005\u0001\u0005\u0003\u0005\u00ac\b\u0005\u0001\u0005\u0001"+
		"\u0005\u0001\u0005\u0003\u0005\u00b1\b\u0005\u0001\u0005\u0001\u0005\u0001"+
		"\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0003"+
		"\u0005\u00bb\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001"+
		"\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001"+
		"\u0005\u0001\u0005\u0003\u0005\u00c9\b\u0005\u0001\u0005\u0001\u0005\u0001"+
		"\u0005\u0001\u0005\u0005\u0005\u00cf\b\u0005\n\u0005\f\u0005\u00d2\t\u0005"+
		"\u0003\u0005\u00d4\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0003\u0005\u00dc\b\u0005\u0001\u0005\u0003\u0005"+
		"\u00df\b\u0005\u0001\u0005\u0001\u0005\u0003\u0005\u00e3\b\u0005\u0001"+
		"\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0003"+
		"\u0005\u00eb\b\u0005\u0001\u0005\u0003\u0005\u00ee\b\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0003\u0005\u00f3\b\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0005\u0005\u00f9\b\u0005\n\u0005\f\u0005\u00fc"+
		"\t\u0005\u0003\u0005\u00fe\b\u0005\u0001\u0005\u0003\u0005\u0101\b\u0005"+
		"\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0001\u0005\u0003\u0005\u010c\b\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0003\u0005\u0111\b\u0005\u0001\u0005\u0001\u0005"+
		"\u0003\u0005\u0115\b\u0005\u0001\u0005\u0001\u0005\u0003\u0005\u0119\b"+
		"\u0005\u0005\u0005\u011b\b\u0005\n\u0005\f\u0005\u011e\t\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0003\u0005\u0129\b\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0003\u0005\u012e\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0003\u0005\u0135\b\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0003\u0005\u0140\b\u0005\u0001\u0005\u0003\u0005\u0143\b"+
		"\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0003\u0005\u0149"+
		"\b\u0005\u0001\u0005\u0003\u0005\u014c\b\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0001\u0005\u0005\u0005\u0153\b\u0005\n\u0005"+
		"\f\u0005\u0156\t\u0005\u0003\u0005\u0158\b\u0005\u0001\u0005\u0001\u0005"+
		"\u0001\u0005\u0001\u0005\u0003\u0005\u015e\b\u0005\u0001\u0005\u0003\u0005"+
		"\u0161\b\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0001\u0005\u0003\u0005"+
		"\u0167\b\u0005\u0001\u0005\u0003\u0005\u016a\b\u0005\u0001\u0005\u0003"+
		"\u0005\u016d\b\u0005\u0001\u0006\u0001\u0006\u0003\u0006\u0171\b\u0006"+
		"\u0001\u0007\u0001\u0007\u0001\u0007\u0001\u0007\u0003\u0007\u0177\b\u0007"+
		"\u0001\b\u0001\b\u0003\b\u017b\b\b\u0001\b\u0001\b\u0001\b\u0001\b\u0005"+
		"\b\u0181\b\b\n\b\f\b\u0184\t\b\u0003\b\u0186\b\b\u0001\b\u0001\b\u0001"+
		"\b\u0003\b\u018b\b\b\u0003\b\u018d\b\b\u0001\t\u0001\t\u0003\t\u0191\b"+
		"\t\u0001\t\u0001\t\u0003\t\u0195\b\t\u0001\n\u0001\n\u0001\n\u0003\n\u019a"+
		"\b\n\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0005\u000b\u01a0"+
		"\b\u000b\n\u000b\f\u000b\u01a3\t\u000b\u0001\u000b\u0003\u000b\u01a6\b"+
		"\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001"+
		"\u000b\u0001\u000b\u0001\u000b\u0003\u000b\u01b0\b\u000b\u0001\u000b\u0003"+
		"\u000b\u01b3\b\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001"+
		"\u000b\u0003\u000b\u01ba\b\u000b\u0003\u000b\u01bc\b\u000b\u0001\f\u0001"+
		"\f\u0003\f\u01c0\b\f\u0001\f\u0001\f\u0003\f\u01c4\b\f\u0005\f\u01c6\b"+
		"\f\n\f\f\f\u01c9\t\f\u0001\f\u0001\f\u0001\r\u0003\r\u01ce\b\r\u0001\r"+
		"\u0001\r\u0003\r\u01d2\b\r\u0001\r\u0003\r\u01d5\b\r\u0001\r\u0003\r\u01d8"+
		"\b\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001"+
		"\r\u0001\r\u0001\r\u0001\r\u0001\r\u0005\r\u01e7\b\r\n\r\f\r\u01ea\t\r"+
		"\u0001\r\u0001\r\u0003\r\u01ee\b\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001"+
		"\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0004\r\u01fb\b\r\u000b"+
		"\r\f\r\u01fc\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001"+
		"\r\u0001\r\u0001\r\u0003\r\u0209\b\r\u0003\r\u020b\b\r\u0003\r\u020d\b"+
		"\r\u0001\u000e\u0001\u000e\u0001\u000e\u0004\u000e\u0212\b\u000e\u000b"+
		"\u000e\f\u000e\u0213\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u0219"+
		"\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u021f"+
		"\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001"+
		"\u000e\u0001\u000e\u0001\u000e\u0004\u000e\u0229\b\u000e\u000b\u000e\f"+
		"\u000e\u022a\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u0230\b\u000e"+
		"\u0003\u000e\u0232\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e"+
		"\u0001\u000e\u0001\u000e\u0001\u000e\u0005\u000e\u023b\b\u000e\n\u000e"+
		"\f\u000e\u023e\t\u000e\u0003\u000e\u0240\b\u000e\u0001\u000e\u0003\u000e"+
		"\u0243\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0005\u000e"+
		"\u0249\b\u000e\n\u000e\f\u000e\u024c\t\u000e\u0003\u000e\u024e\b\u000e"+
		"\u0003\u000e\u0250\b\u000e\u0001\u000f\u0001\u000f\u0003\u000f\u0254\b"+
		"\u000f\u0001\u000f\u0001\u000f\u0001\u000f\u0001\u0010\u0001\u0010\u0003"+
		"\u0010\u025b\b\u0010\u0001\u0010\u0001\u0010\u0003\u0010\u025f\b\u0010"+
		"\u0005\u0010\u0261\b\u0010\n\u0010\f\u0010\u0264\t\u0010\u0001\u0010\u0001"+
		"\u0010\u0001\u0011\u0001\u0011\u0004\u0011\u026a\b\u0011\u000b\u0011\f"+
		"\u0011\u026b\u0001\u0011\u0001\u0011\u0001\u0011\u0001\u0011\u0005\u0011"+
		"\u0272\b\u0011\n\u0011\f\u0011\u0275\t\u0011\u0001\u0011\u0003\u0011\u0278"+
		"\b\u0011\u0001\u0011\u0001\u0011\u0001\u0011\u0003\u0011\u027d\b\u0011"+
		"\u0001\u0011\u0001\u0011\u0003\u0011\u0281\b\u0011\u0001\u0011\u0003\u0011"+
		"\u0284\b\u0011\u0001\u0011\u0003\u0011\u0287\b\u0011\u0001\u0011\u0001"+
		"\u0011\u0001\u0011\u0003\u0011\u028c\b\u0011\u0001\u0011\u0003\u0011\u028f"+
		"\b\u0011\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0013\u0001\u0013\u0003"+
		"\u0013\u0296\b\u0013\u0001\u0013\u0001\u0013\u0003\u0013\u029a\b\u0013"+
		"\u0005\u0013\u029c\b\u0013\n\u0013\f\u0013\u029f\t\u0013\u0001\u0013\u0001"+
		"\u0013\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0003\u0014\u02a7"+
		"\b\u0014\u0001\u0014\u0003\u0014\u02aa\b\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0001\u0014\u0003\u0014\u02b0\b\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0001\u0014\u0005\u0014\u02b6\b\u0014\n\u0014\f\u0014\u02b9"+
		"\t\u0014\u0001\u0014\u0003\u0014\u02bc\b\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0003\u0014"+
		"\u02c5\b\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0003\u0014\u02cd\b\u0014\u0003\u0014\u02cf\b\u0014\u0003"+
		"\u0014\u02d1\b\u0014\u0001\u0015\u0001\u0015\u0001\u0015\u0001\u0016\u0001"+
		"\u0016\u0001\u0016\u0001\u0016\u0001\u0016\u0001\u0016\u0001\u0016\u0001"+
		"\u0016\u0001\u0016\u0001\u0016\u0005\u0016\u02e0\b\u0016\n\u0016\f\u0016"+
		"\u02e3\t\u0016\u0003\u0016\u02e5\b\u0016\u0001\u0017\u0001\u0017\u0003"+
		"\u0017\u02e9\b\u0017\u0001\u0017\u0001\u0017\u0003\u0017\u02ed\b\u0017"+
		"\u0005\u0017\u02ef\b\u0017\n\u0017\f\u0017\u02f2\t\u0017\u0001\u0017\u0001"+
		"\u0017\u0001\u0017\u0003\u0017\u02f7\b\u0017\u0001\u0017\u0003\u0017\u02fa"+
		"\b\u0017\u0001\u0018\u0001\u0018\u0001\u0018\u0003\u0018\u02ff\b\u0018"+
		"\u0001\u0019\u0001\u0019\u0001\u0019\u0005\u0019\u0304\b\u0019\n\u0019"+
		"\f\u0019\u0307\t\u0019\u0001\u001a\u0001\u001a\u0001\u001a\u0005\u001a"+
		"\u030c\b\u001a\n\u001a\f\u001a\u030f\t\u001a\u0001\u001b\u0003\u001b\u0312"+
		"\b\u001b\u0001\u001b\u0001\u001b\u0001\u001c\u0001\u001c\u0001\u001c\u0003"+
		"\u001c\u0319\b\u001c\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0001\u001d\u0005\u001d\u0328\b\u001d\n\u001d\f\u001d"+
		"\u032b\t\u001d\u0003\u001d\u032d\b\u001d\u0001\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0001\u001d\u0003\u001d\u0334\b\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0005\u001d\u0339\b\u001d\n\u001d\f\u001d\u033c\t\u001d"+
		"\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d"+
		"\u0001\u001d\u0003\u001d\u0345\b\u001d\u0001\u001d\u0001\u001d\u0001\u001d"+
		"\u0003\u001d\u034a\b\u001d\u0001\u001d\u0005\u001d\u034d\b\u001d\n\u001d"+
		"\f\u001d\u0350\t\u001d\u0001\u001d\u0003\u001d\u0353\b\u001d\u0003\u001d"+
		"\u0355\b\u001d\u0001\u001e\u0001\u001e\u0001\u001e\u0001\u001e\u0003\u001e"+
		"\u035b\b\u001e\u0001\u001e\u0003\u001e\u035e\b\u001e\u0001\u001f\u0001"+
		"\u001f\u0005\u001f\u0362\b\u001f\n\u001f\f\u001f\u0365\t\u001f\u0001 "+
		"\u0001 \u0001 \u0001 \u0001 \u0001 \u0003 \u036d\b \u0001!\u0001!\u0001"+
		"!\u0001\"\u0004\"\u0373\b\"\u000b\"\f\"\u0374\u0001#\u0001#\u0001$\u0001"+
		"$\u0003$\u037b\b$\u0001%\u0001%\u0001%\u0000\u0000&\u0000\u0002\u0004"+
		"\u0006\b\n\f\u000e\u0010\u0012\u0014\u0016\u0018\u001a\u001c\u001e \""+
		"$&(*,.02468:<>@BDFHJ\u0000\u0013\u0001\u0000\u0002\u0003\u0001\u0000\u0004"+
		"\u0007\u0002\u0000llrr\u0001\u0000\u001b\u001c\u0001\u000067\u0001\u0000"+
		"EF\u0001\u0000KM\u0001\u0000OP\u0001\u0000RS\u0003\u0000\u0004\u0005V"+
		"VYY\u0002\u0000\u000b\u000b[[\u0001\u0000\\]\u0002\u0000\u001f\u001fC"+
		"C\u0002\u0000\u0013\u0013ss\u0002\u0000\u000b\u000bdd\u0002\u0000BBff"+
		"\u0001\u0000jk\u0001\u0000ln\u0012\u0000\u0001\n\r\u0011\u0014\u0015\u0017"+
		"\u0019\u001b\u001c\u001f#&&(02;>@BGIVXZ\\]ffjkmmoo\u0416\u0000O\u0001"+
		"\u0000\u0000\u0000\u0002h\u0001\u0000\u0000\u0000\u0004u\u0001\u0000\u0000"+
		"\u0000\u0006\u0082\u0001\u0000\u0000\u0000\b\u008d\u0001\u0000\u0000\u0000"+
		"\n\u016c\u0001\u0000\u0000\u0000\f\u016e\u0001\u0000\u0000\u0000\u000e"+
		"\u0172\u0001\u0000\u0000\u0000\u0010\u018c\u0001\u0000\u0000\u0000\u0012"+
		"\u0190\u0001\u0000\u0000\u0000\u0014\u0196\u0001\u0000\u0000\u0000\u0016"+
		"\u01bb\u0001\u0000\u0000\u0000\u0018\u01bd\u0001\u0000\u0000\u0000\u001a"+
		"\u020c\u0001\u0000\u0000\u0000\u001c\u024f\u0001\u0000\u0000\u0000\u001e"+
		"\u0253\u0001\u0000\u0000\u0000 \u0258\u0001\u0000\u0000\u0000\"\u028e"+
		"\u0001\u0000\u0000\u0000$\u0290\u0001\u0000\u0000\u0000&\u0293\u0001\u0000"+
		"\u0000\u0000(\u02d0\u0001\u0000\u0000\u0000*\u02d2\u0001\u0000\u0000\u0000"+
		",\u02e4\u0001\u0000\u0000\u0000.\u02f9\u0001\u0000\u0000\u00000\u02fb"+
		"\u0001\u0000\u0000\u00002\u0300\u0001\u0000\u0000\u00004\u0308\u0001\u0000"+
		"\u0000\u00006\u0311\u0001\u0000\u0000\u00008\u0315\u0001\u0000\u0000\u0000"+
		":\u0354\u0001\u0000\u0000\u0000<\u0356\u0001\u0000\u0000\u0000>\u035f"+
		"\u0001\u0000\u0000\u0000@\u036c\u0001\u0000\u0000\u0000B\u036e\u0001\u0000"+
		"\u0000\u0000D\u0372\u0001\u0000\u0000\u0000F\u0376\u0001\u0000\u0000\u0000"+
		"H\u037a\u0001\u0000\u0000\u0000J\u037c\u0001\u0000\u0000\u0000LN\u0005"+
		"s\u0000\u0000ML\u0001\u0000\u0000\u0000NQ\u0001\u0000\u0000\u0000OM\u0001"+
		"\u0000\u0000\u0000OP\u0001\u0000\u0000\u0000PR\u0001\u0000\u0000\u0000"+
		"QO\u0001\u0000\u0000\u0000RS\u0005\u0001\u0000\u0000SU\u0005l\u0000\u0000"+
		"TV\u0005s\u0000\u0000UT\u0001\u0000\u0000\u0000VW\u0001\u0000\u0000\u0000"+
		"WU\u0001\u0000\u0000\u0000WX\u0001\u0000\u0000\u0000XY\u0001\u0000\u0000"+
		"\u0000Y`\u0003\u0006\u0003\u0000Z\\\u0005s\u0000\u0000[]\u0003\n\u0005"+
		"\u0000\\[\u0001\u0000\u0000\u0000\\]\u0001\u0000\u0000\u0000]_\u0001\u0000"+
		"\u0000\u0000^Z\u0001\u0000\u0000\u0000_b\u0001\u0000\u0000\u0000`^\u0001"+
		"\u0000\u0000\u0000`a\u0001\u0000\u0000\u0000ac\u0001\u0000\u0000\u0000"+
		"b`\u0001\u0000\u0000\u0000cd\u0005\u0000\u0000\u0001d\u0001\u0001\u0000"+
		"\u0000\u0000eg\u0005s\u0000\u0000fe\u0001\u0000\u0000\u0000gj\u0001\u0000"+
		"\u0000\u0000hf\u0001\u0000\u0000\u0000hi\u0001\u0000\u0000\u0000ik\u0001"+
		"\u0000\u0000\u0000jh\u0001\u0000\u0000\u0000ko\u0003,\u0016\u0000ln\u0005"+
		"s\u0000\u0000ml\u0001\u0000\u0000\u0000nq\u0001\u0000\u0000\u0000om\u0001"+
		"\u0000\u0000\u0000op\u0001\u0000\u0000\u0000pr\u0001\u0000\u0000\u0000"+
		"qo\u0001\u0000\u0000\u0000rs\u0005\u0000\u0000\u0001s\u0003\u0001\u0000"+
		"\u0000\u0000tv\u0003(\u0014\u0000ut\u0001\u0000\u0000\u0000uv\u0001\u0000"+
		"\u0000\u0000v}\u0001\u0000\u0000\u0000wy\u0005s\u0000\u0000xz\u0003(\u0014"+
		"\u0000yx\u0001\u0000\u0000\u0000yz\u0001\u0000\u0000\u0000z|\u0001\u0000"+
		"\u0000\u0000{w\u0001\u0000\u0000\u0000|\u007f\u0001\u0000\u0000\u0000"+
		"}{\u0001\u0000\u0000\u0000}~\u0001\u0000\u0000\u0000~\u0080\u0001\u0000"+
		"\u0000\u0000\u007f}\u0001\u0000\u0000\u0000\u0080\u0081\u0005\u0000\u0000"+
		"\u0001\u0081\u0005\u0001\u0000\u0000\u0000\u0082\u0083\u0007\u0000\u0000"+
		"\u0000\u0083\u0085\u0003J%\u0000\u0084\u0086\u0005r\u0000\u0000\u0085"+
		"\u0084\u0001\u0000\u0000\u0000\u0085\u0086\u0001\u0000\u0000\u0000\u0086"+
		"\u008a\u0001\u0000\u0000\u0000\u0087\u0089\u0003\b\u0004\u0000\u0088\u0087"+
		"\u0001\u0000\u0000\u0000\u0089\u008c\u0001\u0000\u0000\u0000\u008a\u0088"+
		"\u0001\u0000\u0000\u0000\u008a\u008b\u0001\u0000\u0000\u0000\u008b\u0007"+
		"\u0001\u0000\u0000\u0000\u008c\u008a\u0001\u0000\u0000\u0000\u008d\u008e"+
		"\u0007\u0001\u0000\u0000\u008e\u008f\u0003D\"\u0000\u008f\t\u0001\u0000"+
		"\u0000\u0000\u0090\u0091\u0005\b\u0000\u0000\u0091\u016d\u0003J%\u0000"+
		"\u0092\u0094\u0003\b\u0004\u0000\u0093\u0092\u0001\u0000\u0000\u0000\u0094"+
		"\u0095\u0001\u0000\u0000\u0000\u0095\u0093\u0001\u0000\u0000\u0000\u0095"+
		"\u0096\u0001\u0000\u0000\u0000\u0096\u016d\u0001\u0000\u0000\u0000\u0097"+
		"\u0099\u0005\t\u0000\u0000\u0098\u0097\u0001\u0000\u0000\u0000\u0098\u0099"+
		"\u0001\u0000\u0000\u0000\u0099\u009a\u0001\u0000\u0000\u0000\u009a\u009b"+
		"\u0005\n\u0000\u0000\u009b\u009d\u0003J%\u0000\u009c\u009e\u0003D\"\u0000"+
		"\u009d\u009c\u0001\u0000\u0000\u0000\u009d\u009e\u0001\u0000\u0000\u0000"+
		"\u009e\u00a8\u0001\u0000\u0000\u0000\u009f\u00a0\u0005\u000b\u0000\u0000"+
		"\u00a0\u00a5\u0003\f\u0006\u0000\u00a1\u00a2\u0005\f\u0000\u0000\u00a2"+
		"\u00a4\u0003\f\u0006\u0000\u00a3\u00a1\u0001\u0000\u0000\u0000\u00a4\u00a7"+
		"\u0001\u0000\u0000\u0000\u00a5\u00a3\u0001\u0000\u0000\u0000\u00a5\u00a6"+
		"\u0001\u0000\u0000\u0000\u00a6\u00a9\u0001\u0000\u0000\u0000\u00a7\u00a5"+
		"\u0001\u0000\u0000\u0000\u00a8\u009f\u0001\u0000\u0000\u0000\u00a8\u00a9"+
		"\u0001\u0000\u0000\u0000\u00a9\u00ab\u0001\u0000\u0000\u0000\u00aa\u00ac"+
		"\u0003*\u0015\u0000\u00ab\u00aa\u0001\u0000\u0000\u0000\u00ab\u00ac\u0001"+
		"\u0000\u0000\u0000\u00ac\u016d\u0001\u0000\u0000\u0000\u00ad\u00ae\u0005"+
		"\r\u0000\u0000\u00ae\u00b0\u0003J%\u0000\u00af\u00b1\u0003D\"\u0000\u00b0"+
		"\u00af\u0001\u0000\u0000\u0000\u00b0\u00b1\u0001\u0000\u0000\u0000\u00b1"+
		"\u00b2\u0001\u0000\u0000\u0000\u00b2\u00b3\u0005\u000b\u0000\u0000\u00b3"+
		"\u00b4\u0007\u0002\u0000\u0000\u00b4\u016d\u0001\u0000\u0000\u0000\u00b5"+
		"\u00b6\u0005\u000e\u0000\u0000\u00b6\u00b7\u0003J%\u0000\u00b7\u00b8\u0005"+
		"r\u0000\u0000\u00b8\u00ba\u0003B!\u0000\u00b9\u00bb\u0003D\"\u0000\u00ba"+
		"\u00b9\u0001\u0000\u0000\u0000\u00ba\u00bb\u0001\u0000\u0000\u0000\u00bb"+
		"\u016d\u0001\u0000\u0000\u0000\u00bc\u00bd\u0005\u000f\u0000\u0000\u00bd"+
		"\u00be\u0005p\u0000\u0000\u00be\u00bf\u0005\u000b\u0000\u0000\u00bf\u016d"+
		"\u0003,\u0016\u0000\u00c0\u00c1\u0005\u0010\u0000\u0000\u00c1\u00c2\u0003"+
		"D\"\u0000\u00c2\u00c3\u0003*\u0015\u0000\u00c3\u016d\u0001\u0000\u0000"+
		"\u0000\u00c4\u00c5\u0005\u0011\u0000\u0000\u00c5\u00c6\u0003J%\u0000\u00c6"+
		"\u00c8\u0005r\u0000\u0000\u00c7\u00c9\u0003D\"\u0000\u00c8\u00c7\u0001"+
		"\u0000\u0000\u0000\u00c8\u00c9\u0001\u0000\u0000\u0000\u00c9\u00d3\u0001"+
		"\u0000\u0000\u0000\u00ca\u00cb\u0005\u0012\u0000\u0000\u00cb\u00d0\u0003"+
		"\u000e\u0007\u0000\u00cc\u00cd\u0005\u0013\u0000\u0000\u00cd\u00cf\u0003"+
		"\u000e\u0007\u0000\u00ce\u00cc\u0001\u0000\u0000\u0000\u00cf\u00d2\u0001"+
		"\u0000\u0000\u0000\u00d0\u00ce\u0001\u0000\u0000\u0000\u00d0\u00d1\u0001"+
		"\u0000\u0000\u0000\u00d1\u00d4\u0001\u0000\u0000\u0000\u00d2\u00d0\u0001"+
		"\u0000\u0000\u0000\u00d3\u00ca\u0001\u0000\u0000\u0000\u00d3\u00d4\u0001"+
		"\u0000\u0000\u0000\u00d4\u016d\u0001\u0000\u0000\u0000\u00d5\u00d6\u0005"+
		"\u0014\u0000\u0000\u00d6\u016d\u0003D\"\u0000\u00d7\u00d8\u0005\u0015"+
		"\u0000\u0000\u00d8\u00db\u0003J%\u0000\u00d9\u00da\u0005\u0016\u0000\u0000"+
		"\u00da\u00dc\u0003J%\u0000\u00db\u00d9\u0001\u0000\u0000\u0000\u00db\u00dc"+
		"\u0001\u0000\u0000\u0000\u00dc\u00de\u0001\u0000\u0000\u0000\u00dd\u00df"+
		"\u0005r\u0000\u0000\u00de\u00dd\u0001\u0000\u0000\u0000\u00de\u00df\u0001"+
		"\u0000\u0000\u0000\u00df\u00e2\u0001\u0000\u0000\u0000\u00e0\u00e1\u0005"+
		"\u0017\u0000\u0000\u00e1\u00e3\u0005r\u0000\u0000\u00e2\u00e0\u0001\u0000"+
		"\u0000\u0000\u00e2\u00e3\u0001\u0000\u0000\u0000\u00e3\u00ea\u0001\u0000"+
		"\u0000\u0000\u00e4\u00e5\u0005\u0018\u0000\u0000\u00e5\u00e6\u0005\u0019"+
		"\u0000\u0000\u00e6\u00e7\u0003J%\u0000\u00e7\u00e8\u0005\u001a\u0000\u0000"+
		"\u00e8\u00e9\u0003,\u0016\u0000\u00e9\u00eb\u0001\u0000\u0000\u0000\u00ea"+
		"\u00e4\u0001\u0000\u0000\u0000\u00ea\u00eb\u0001\u0000\u0000\u0000\u00eb"+
		"\u00ed\u0001\u0000\u0000\u0000\u00ec\u00ee\u0003*\u0015\u0000\u00ed\u00ec"+
		"\u0001\u0000\u0000\u0000\u00ed\u00ee\u0001\u0000\u0000\u0000\u00ee\u016d"+
		"\u0001\u0000\u0000\u0000\u00ef\u00f0\u0007\u0003\u0000\u0000\u00f0\u00f2"+
		"\u0003J%\u0000\u00f1\u00f3\u0005r\u0000\u0000\u00f2\u00f1\u0001\u0000"+
		"\u0000\u0000\u00f2\u00f3\u0001\u0000\u0000\u0000\u00f3\u0100\u0001\u0000"+
		"\u0000\u0000\u00f4\u00fd\u0005\u001d\u0000\u0000\u00f5\u00fa\u0003\u0010"+
		"\b\u0000\u00f6\u00f7\u0005\u0013\u0000\u0000\u00f7\u00f9\u0003\u0010\b"+
		"\u0000\u00f8\u00f6\u0001\u0000\u0000\u0000\u00f9\u00fc\u0001\u0000\u0000"+
		"\u0000\u00fa\u00f8\u0001\u0000\u0000\u0000\u00fa\u00fb\u0001\u0000\u0000"+
		"\u0000\u00fb\u00fe\u0001\u0000\u0000\u0000\u00fc\u00fa\u0001\u0000\u0000"+
		"\u0000\u00fd\u00f5\u0001\u0000\u0000\u0000\u00fd\u00fe\u0001\u0000\u0000"+
		"\u0000\u00fe\u00ff\u0001\u0000\u0000\u0000\u00ff\u0101\u0005\u001e\u0000"+
		"\u0000\u0100\u00f4\u0001\u0000\u0000\u0000\u0100\u0101\u0001\u0000\u0000"+
		"\u0000\u0101\u0102\u0001\u0000\u0000\u0000\u0102\u0103\u0003\u0012\t\u0000"+
		"\u0103\u0104\u0003\u0018\f\u0000\u0104\u016d\u0001\u0000\u0000\u0000\u0105"+
		"\u0106\u0005\u001f\u0000\u0000\u0106\u016d\u0003\u0018\f\u0000\u0107\u010b"+
		"\u0005 \u0000\u0000\u0108\u010c\u0005!\u0000\u0000\u0109\u010a\u0005\""+
		"\u0000\u0000\u010a\u010c\u0003J%\u0000\u010b\u0108\u0001\u0000\u0000\u0000"+
		"\u010b\u0109\u0001\u0000\u0000\u0000\u010c\u010d\u0001\u0000\u0000\u0000"+
		"\u010d\u016d\u0003\u0018\f\u0000\u010e\u0110\u0005#\u0000\u0000\u010f"+
		"\u0111\u0003*\u0015\u0000\u0110\u010f\u0001\u0000\u0000\u0000\u0110\u0111"+
		"\u0001\u0000\u0000\u0000\u0111\u0112\u0001\u0000\u0000\u0000\u0112\u0114"+
		"\u0005$\u0000\u0000\u0113\u0115\u0003\u0016\u000b\u0000\u0114\u0113\u0001"+
		"\u0000\u0000\u0000\u0114\u0115\u0001\u0000\u0000\u0000\u0115\u011c\u0001"+
		"\u0000\u0000\u0000\u0116\u0118\u0005s\u0000\u0000\u0117\u0119\u0003\u0016"+
		"\u000b\u0000\u0118\u0117\u0001\u0000\u0000\u0000\u0118\u0119\u0001\u0000"+
		"\u0000\u0000\u0119\u011b\u0001\u0000\u0000\u0000\u011a\u0116\u0001\u0000"+
		"\u0000\u0000\u011b\u011e\u0001\u0000\u0000\u0000\u011c\u011a\u0001\u0000"+
		"\u0000\u0000\u011c\u011d\u0001\u0000\u0000\u0000\u011d\u011f\u0001\u0000"+
		"\u0000\u0000\u011e\u011c\u0001\u0000\u0000\u0000\u011f\u016d\u0005%\u0000"+
		"\u0000\u0120\u0121\u0005&\u0000\u0000\u0121\u0122\u0003J%\u0000\u0122"+
		"\u0123\u0005\'\u0000\u0000\u0123\u0124\u0003\u0014\n\u0000\u0124\u0125"+
		"\u0005\u0017\u0000\u0000\u0125\u0126\u0005r\u0000\u0000\u0126\u0128\u0003"+
		"D\"\u0000\u0127\u0129\u0003*\u0015\u0000\u0128\u0127\u0001\u0000\u0000"+
		"\u0000\u0128\u0129\u0001\u0000\u0000\u0000\u0129\u016d\u0001\u0000\u0000"+
		"\u0000\u012a\u012b\u0005(\u0000\u0000\u012b\u012d\u0003J%\u0000\u012c"+
		"\u012e\u0003D\"\u0000\u012d\u012c\u0001\u0000\u0000\u0000\u012d\u012e"+
		"\u0001\u0000\u0000\u0000\u012e\u016d\u0001\u0000\u0000\u0000\u012f\u0130"+
		"\u0005)\u0000\u0000\u0130\u0131\u0003J%\u0000\u0131\u0132\u0005*\u0000"+
		"\u0000\u0132\u0134\u0003J%\u0000\u0133\u0135\u0003D\"\u0000\u0134\u0133"+
		"\u0001\u0000\u0000\u0000\u0134\u0135\u0001\u0000\u0000\u0000\u0135\u016d"+
		"\u0001\u0000\u0000\u0000\u0136\u0137\u0005+\u0000\u0000\u0137\u0138\u0003"+
		"J%\u0000\u0138\u0139\u0005,\u0000\u0000\u0139\u013a\u0003J%\u0000\u013a"+
		"\u013b\u0005\u0013\u0000\u0000\u013b\u013c\u0003J%\u0000\u013c\u013d\u0005"+
		"\u0012\u0000\u0000\u013d\u013f\u0003J%\u0000\u013e\u0140\u0003B!\u0000"+
		"\u013f\u013e\u0001\u0000\u0000\u0000\u013f\u0140\u0001\u0000\u0000\u0000"+
		"\u0140\u0142\u0001\u0000\u0000\u0000\u0141\u0143\u0003D\"\u0000\u0142"+
		"\u0141\u0001\u0000\u0000\u0000\u0142\u0143\u0001\u0000\u0000\u0000\u0143"+
		"\u016d\u0001\u0000\u0000\u0000\u0144\u0145\u0005-\u0000\u0000\u0145\u0148"+
		"\u0005r\u0000\u0000\u0146\u0147\u0005*\u0000\u0000\u0147\u0149\u0003J"+
		"%\u0000\u0148\u0146\u0001\u0000\u0000\u0000\u0148\u0149\u0001\u0000\u0000"+
		"\u0000\u0149\u014b\u0001\u0000\u0000\u0000\u014a\u014c\u0003D\"\u0000"+
		"\u014b\u014a\u0001\u0000\u0000\u0000\u014b\u014c\u0001\u0000\u0000\u0000"+
		"\u014c\u0157\u0001\u0000\u0000\u0000\u014d\u014e\u0005.\u0000\u0000\u014e"+
		"\u014f\u0005\u0019\u0000\u0000\u014f\u0154\u0005r\u0000\u0000\u0150\u0151"+
		"\u0005\f\u0000\u0000\u0151\u0153\u0005r\u0000\u0000\u0152\u0150\u0001"+
		"\u0000\u0000\u0000\u0153\u0156\u0001\u0000\u0000\u0000\u0154\u0152\u0001"+
		"\u0000\u0000\u0000\u0154\u0155\u0001\u0000\u0000\u0000\u0155\u0158\u0001"+
		"\u0000\u0000\u0000\u0156\u0154\u0001\u0000\u0000\u0000\u0157\u014d\u0001"+
		"\u0000\u0000\u0000\u0157\u0158\u0001\u0000\u0000\u0000\u0158\u016d\u0001"+
		"\u0000\u0000\u0000\u0159\u015a\u0005/\u0000\u0000\u015a\u015d\u0005q\u0000"+
		"\u0000\u015b\u015c\u0005\u0016\u0000\u0000\u015c\u015e\u0003J%\u0000\u015d"+
		"\u015b\u0001\u0000\u0000\u0000\u015d\u015e\u0001\u0000\u0000\u0000\u015e"+
		"\u0160\u0001\u0000\u0000\u0000\u015f\u0161\u0003D\"\u0000\u0160\u015f"+
		"\u0001\u0000\u0000\u0000\u0160\u0161\u0001\u0000\u0000\u0000\u0161\u016d"+
		"\u0001\u0000\u0000\u0000\u0162\u0163\u00050\u0000\u0000\u0163\u0166\u0003"+
		"J%\u0000\u0164\u0165\u0005\u0016\u0000\u0000\u0165\u0167\u0003J%\u0000"+
		"\u0166\u0164\u0001\u0000\u0000\u0000\u0166\u0167\u0001\u0000\u0000\u0000"+
		"\u0167\u0169\u0001\u0000\u0000\u0000\u0168\u016a\u0003D\"\u0000\u0169"+
		"\u0168\u0001\u0000\u0000\u0000\u0169\u016a\u0001\u0000\u0000\u0000\u016a"+
		"\u016d\u0001\u0000\u0000\u0000\u016b\u016d\u0003\u001a\r\u0000\u016c\u0090"+
		"\u0001\u0000\u0000\u0000\u016c\u0093\u0001\u0000\u0000\u0000\u016c\u0098"+
		"\u0001\u0000\u0000\u0000\u016c\u00ad\u0001\u0000\u0000\u0000\u016c\u00b5"+
		"\u0001\u0000\u0000\u0000\u016c\u00bc\u0001\u0000\u0000\u0000\u016c\u00c0"+
		"\u0001\u0000\u0000\u0000\u016c\u00c4\u0001\u0000\u0000\u0000\u016c\u00d5"+
		"\u0001\u0000\u0000\u0000\u016c\u00d7\u0001\u0000\u0000\u0000\u016c\u00ef"+
		"\u0001\u0000\u0000\u0000\u016c\u0105\u0001\u0000\u0000\u0000\u016c\u0107"+
		"\u0001\u0000\u0000\u0000\u016c\u010e\u0001\u0000\u0000\u0000\u016c\u0120"+
		"\u0001\u0000\u0000\u0000\u016c\u012a\u0001\u0000\u0000\u0000\u016c\u012f"+
		"\u0001\u0000\u0000\u0000\u016c\u0136\u0001\u0000\u0000\u0000\u016c\u0144"+
		"\u0001\u0000\u0000\u0000\u016c\u0159\u0001\u0000\u0000\u0000\u016c\u0162"+
		"\u0001\u0000\u0000\u0000\u016c\u016b\u0001\u0000\u0000\u0000\u016d\u000b"+
		"\u0001\u0000\u0000\u0000\u016e\u0170\u0003H$\u0000\u016f\u0171\u0003D"+
		"\"\u0000\u0170\u016f\u0001\u0000\u0000\u0000\u0170\u0171\u0001\u0000\u0000"+
		"\u0000\u0171\r\u0001\u0000\u0000\u0000\u0172\u0173\u0003J%\u0000\u0173"+
		"\u0176\u0005\u000b\u0000\u0000\u0174\u0177\u0003H$\u0000\u0175\u0177\u0005"+
		"r\u0000\u0000\u0176\u0174\u0001\u0000\u0000\u0000\u0176\u0175\u0001\u0000"+
		"\u0000\u0000\u0177\u000f\u0001\u0000\u0000\u0000\u0178\u017a\u0003J%\u0000"+
		"\u0179\u017b\u00051\u0000\u0000\u017a\u0179\u0001\u0000\u0000\u0000\u017a"+
		"\u017b\u0001\u0000\u0000\u0000\u017b\u0185\u0001\u0000\u0000\u0000\u017c"+
		"\u017d\u0005\u0016\u0000\u0000\u017d\u0182\u0003J%\u0000\u017e\u017f\u0005"+
		"\f\u0000\u0000\u017f\u0181\u0003J%\u0000\u0180\u017e\u0001\u0000\u0000"+
		"\u0000\u0181\u0184\u0001\u0000\u0000\u0000\u0182\u0180\u0001\u0000\u0000"+
		"\u0000\u0182\u0183\u0001\u0000\u0000\u0000\u0183\u0186\u0001\u0000\u0000"+
		"\u0000\u0184\u0182\u0001\u0000\u0000\u0000\u0185\u017c\u0001\u0000\u0000"+
		"\u0000\u0185\u0186\u0001\u0000\u0000\u0000\u0186\u018d\u0001\u0000\u0000"+
		"\u0000\u0187\u018a\u0005p\u0000\u0000\u0188\u0189\u0005\u000b\u0000\u0000"+
		"\u0189\u018b\u0003,\u0016\u0000\u018a\u0188\u0001\u0000\u0000\u0000\u018a"+
		"\u018b\u0001\u0000\u0000\u0000\u018b\u018d\u0001\u0000\u0000\u0000\u018c"+
		"\u0178\u0001\u0000\u0000\u0000\u018c\u0187\u0001\u0000\u0000\u0000\u018d"+
		"\u0011\u0001\u0000\u0000\u0000\u018e\u018f\u0005\u0004\u0000\u0000\u018f"+
		"\u0191\u0005r\u0000\u0000\u0190\u018e\u0001\u0000\u0000\u0000\u0190\u0191"+
		"\u0001\u0000\u0000\u0000\u0191\u0194\u0001\u0000\u0000\u0000\u0192\u0193"+
		"\u0005\u0005\u0000\u0000\u0193\u0195\u0005r\u0000\u0000\u0194\u0192\u0001"+
		"\u0000\u0000\u0000\u0194\u0195\u0001\u0000\u0000\u0000\u0195\u0013\u0001"+
		"\u0000\u0000\u0000\u0196\u0199\u0003J%\u0000\u0197\u0198\u0005\u0016\u0000"+
		"\u0000\u0198\u019a\u0003J%\u0000\u0199\u0197\u0001\u0000\u0000\u0000\u0199"+
		"\u019a\u0001\u0000\u0000\u0000\u019a\u0015\u0001\u0000\u0000\u0000\u019b"+
		"\u019c\u00052\u0000\u0000\u019c\u01a1\u0003\u0014\n\u0000\u019d\u019e"+
		"\u0005\u0013\u0000\u0000\u019e\u01a0\u0003\u0014\n\u0000\u019f\u019d\u0001"+
		"\u0000\u0000\u0000\u01a0\u01a3\u0001\u0000\u0000\u0000\u01a1\u019f\u0001"+
		"\u0000\u0000\u0000\u01a1\u01a2\u0001\u0000\u0000\u0000\u01a2\u01a5\u0001"+
		"\u0000\u0000\u0000\u01a3\u01a1\u0001\u0000\u0000\u0000\u01a4\u01a6\u0003"+
		"*\u0015\u0000\u01a5\u01a4\u0001\u0000\u0000\u0000\u01a5\u01a6\u0001\u0000"+
		"\u0000\u0000\u01a6\u01bc\u0001\u0000\u0000\u0000\u01a7\u01a8\u00053\u0000"+
		"\u0000\u01a8\u01af\u00054\u0000\u0000\u01a9\u01aa\u00055\u0000\u0000\u01aa"+
		"\u01b0\u0003J%\u0000\u01ab\u01ac\u0007\u0004\u0000\u0000\u01ac\u01ad\u0005"+
		"\u0017\u0000\u0000\u01ad\u01b0\u0003J%\u0000\u01ae\u01b0\u00058\u0000"+
		"\u0000\u01af\u01a9\u0001\u0000\u0000\u0000\u01af\u01ab\u0001\u0000\u0000"+
		"\u0000\u01af\u01ae\u0001\u0000\u0000\u0000\u01b0\u01b2\u0001\u0000\u0000"+
		"\u0000\u01b1\u01b3\u0003*\u0015\u0000\u01b2\u01b1\u0001\u0000\u0000\u0000"+
		"\u01b2\u01b3\u0001\u0000\u0000\u0000\u01b3\u01bc\u0001\u0000\u0000\u0000"+
		"\u01b4\u01b5\u00059\u0000\u0000\u01b5\u01b6\u0003D\"\u0000\u01b6\u01b7"+
		"\u0005\u0016\u0000\u0000\u01b7\u01b9\u0003,\u0016\u0000\u01b8\u01ba\u0003"+
		"*\u0015\u0000\u01b9\u01b8\u0001\u0000\u0000\u0000\u01b9\u01ba\u0001\u0000"+
		"\u0000\u0000\u01ba\u01bc\u0001\u0000\u0000\u0000\u01bb\u019b\u0001\u0000"+
		"\u0000\u0000\u01bb\u01a7\u0001\u0000\u0000\u0000\u01bb\u01b4\u0001\u0000"+
		"\u0000\u0000\u01bc\u0017\u0001\u0000\u0000\u0000\u01bd\u01bf\u0005$\u0000"+
		"\u0000\u01be\u01c0\u0003\u001a\r\u0000\u01bf\u01be\u0001\u0000\u0000\u0000"+
		"\u01bf\u01c0\u0001\u0000\u0000\u0000\u01c0\u01c7\u0001\u0000\u0000\u0000"+
		"\u01c1\u01c3\u0005s\u0000\u0000\u01c2\u01c4\u0003\u001a\r\u0000\u01c3"+
		"\u01c2\u0001\u0000\u0000\u0000\u01c3\u01c4\u0001\u0000\u0000\u0000\u01c4"+
		"\u01c6\u0001\u0000\u0000\u0000\u01c5\u01c1\u0001\u0000\u0000\u0000\u01c6"+
		"\u01c9\u0001\u0000\u0000\u0000\u01c7\u01c5\u0001\u0000\u0000\u0000\u01c7"+
		"\u01c8\u0001\u0000\u0000\u0000\u01c8\u01ca\u0001\u0000\u0000\u0000\u01c9"+
		"\u01c7\u0001\u0000\u0000\u0000\u01ca\u01cb\u0005%\u0000\u0000\u01cb\u0019"+
		"\u0001\u0000\u0000\u0000\u01cc\u01ce\u0003F#\u0000\u01cd\u01cc\u0001\u0000"+
		"\u0000\u0000\u01cd\u01ce\u0001\u0000\u0000\u0000\u01ce\u01cf\u0001\u0000"+
		"\u0000\u0000\u01cf\u01d1\u0003\u001c\u000e\u0000\u01d0\u01d2\u0003*\u0015"+
		"\u0000\u01d1\u01d0\u0001\u0000\u0000\u0000\u01d1\u01d2\u0001\u0000\u0000"+
		"\u0000\u01d2\u01d4\u0001\u0000\u0000\u0000\u01d3\u01d5\u0003 \u0010\u0000"+
		"\u01d4\u01d3\u0001\u0000\u0000\u0000\u01d4\u01d5\u0001\u0000\u0000\u0000"+
		"\u01d5\u020d\u0001\u0000\u0000\u0000\u01d6\u01d8\u0005:\u0000\u0000\u01d7"+
		"\u01d6\u0001\u0000\u0000\u0000\u01d7\u01d8\u0001\u0000\u0000\u0000\u01d8"+
		"\u01d9\u0001\u0000\u0000\u0000\u01d9\u01da\u0005;\u0000\u0000\u01da\u01db"+
		"\u0003J%\u0000\u01db\u01dc\u0003\u0012\t\u0000\u01dc\u01dd\u0003\u0018"+
		"\f\u0000\u01dd\u020d\u0001\u0000\u0000\u0000\u01de\u01df\u0005<\u0000"+
		"\u0000\u01df\u01e0\u0003,\u0016\u0000\u01e0\u01e8\u0003\u0018\f\u0000"+
		"\u01e1\u01e2\u0005=\u0000\u0000\u01e2\u01e3\u0005<\u0000\u0000\u01e3\u01e4"+
		"\u0003,\u0016\u0000\u01e4\u01e5\u0003\u0018\f\u0000\u01e5\u01e7\u0001"+
		"\u0000\u0000\u0000\u01e6\u01e1\u0001\u0000\u0000\u0000\u01e7\u01ea\u0001"+
		"\u0000\u0000\u0000\u01e8\u01e6\u0001\u0000\u0000\u0000\u01e8\u01e9\u0001"+
		"\u0000\u0000\u0000\u01e9\u01ed\u0001\u0000\u0000\u0000\u01ea\u01e8\u0001"+
		"\u0000\u0000\u0000\u01eb\u01ec\u0005=\u0000\u0000\u01ec\u01ee\u0003\u0018"+
		"\f\u0000\u01ed\u01eb\u0001\u0000\u0000\u0000\u01ed\u01ee\u0001\u0000\u0000"+
		"\u0000\u01ee\u020d\u0001\u0000\u0000\u0000\u01ef\u01f0\u0005>\u0000\u0000"+
		"\u01f0\u01f1\u0005?\u0000\u0000\u01f1\u01f2\u0005p\u0000\u0000\u01f2\u01f3"+
		"\u0005*\u0000\u0000\u01f3\u01f4\u0003,\u0016\u0000\u01f4\u01f5\u0003\u0018"+
		"\f\u0000\u01f5\u020d\u0001\u0000\u0000\u0000\u01f6\u01f7\u0005@\u0000"+
		"\u0000\u01f7\u01fa\u0003\u0018\f\u0000\u01f8\u01f9\u0005A\u0000\u0000"+
		"\u01f9\u01fb\u0003\u0018\f\u0000\u01fa\u01f8\u0001\u0000\u0000\u0000\u01fb"+
		"\u01fc\u0001\u0000\u0000\u0000\u01fc\u01fa\u0001\u0000\u0000\u0000\u01fc"+
		"\u01fd\u0001\u0000\u0000\u0000\u01fd\u020d\u0001\u0000\u0000\u0000\u01fe"+
		"\u01ff\u0003J%\u0000\u01ff\u0200\u0005B\u0000\u0000\u0200\u0201\u0003"+
		"&\u0013\u0000\u0201\u020d\u0001\u0000\u0000\u0000\u0202\u020b\u0005C\u0000"+
		"\u0000\u0203\u0208\u0005!\u0000\u0000\u0204\u0205\u0005D\u0000\u0000\u0205"+
		"\u0209\u0007\u0005\u0000\u0000\u0206\u0207\u0005\u0019\u0000\u0000\u0207"+
		"\u0209\u0005G\u0000\u0000\u0208\u0204\u0001\u0000\u0000\u0000\u0208\u0206"+
		"\u0001\u0000\u0000\u0000\u0208\u0209\u0001\u0000\u0000\u0000\u0209\u020b"+
		"\u0001\u0000\u0000\u0000\u020a\u0202\u0001\u0000\u0000\u0000\u020a\u0203"+
		"\u0001\u0000\u0000\u0000\u020b\u020d\u0001\u0000\u0000\u0000\u020c\u01cd"+
		"\u0001\u0000\u0000\u0000\u020c\u01d7\u0001\u0000\u0000\u0000\u020c\u01de"+
		"\u0001\u0000\u0000\u0000\u020c\u01ef\u0001\u0000\u0000\u0000\u020c\u01f6"+
		"\u0001\u0000\u0000\u0000\u020c\u01fe\u0001\u0000\u0000\u0000\u020c\u020a"+
		"\u0001\u0000\u0000\u0000\u020d\u001b\u0001\u0000\u0000\u0000\u020e\u0211"+
		"\u0003J%\u0000\u020f\u0210\u0005H\u0000\u0000\u0210\u0212\u0003J%\u0000"+
		"\u0211\u020f\u0001\u0000\u0000\u0000\u0212\u0213\u0001\u0000\u0000\u0000"+
		"\u0213\u0211\u0001\u0000\u0000\u0000\u0213\u0214\u0001\u0000\u0000\u0000"+
		"\u0214\u0215\u0001\u0000\u0000\u0000\u0215\u0218\u0005r\u0000\u0000\u0216"+
		"\u0217\u0005I\u0000\u0000\u0217\u0219\u0003,\u0016\u0000\u0218\u0216\u0001"+
		"\u0000\u0000\u0000\u0218\u0219\u0001\u0000\u0000\u0000\u0219\u0250\u0001"+
		"\u0000\u0000\u0000\u021a\u021b\u0003J%\u0000\u021b\u021e\u0005r\u0000"+
		"\u0000\u021c\u021d\u0005J\u0000\u0000\u021d\u021f\u0003B!\u0000\u021e"+
		"\u021c\u0001\u0000\u0000\u0000\u021e\u021f\u0001\u0000\u0000\u0000\u021f"+
		"\u0250\u0001\u0000\u0000\u0000\u0220\u0221\u0003J%\u0000\u0221\u0222\u0007"+
		"\u0006\u0000\u0000\u0222\u0223\u0003J%\u0000\u0223\u0250\u0001\u0000\u0000"+
		"\u0000\u0224\u0231\u0005N\u0000\u0000\u0225\u0228\u0003J%\u0000\u0226"+
		"\u0227\u0005H\u0000\u0000\u0227\u0229\u0003J%\u0000\u0228\u0226\u0001"+
		"\u0000\u0000\u0000\u0229\u022a\u0001\u0000\u0000\u0000\u022a\u0228\u0001"+
		"\u0000\u0000\u0000\u022a\u022b\u0001\u0000\u0000\u0000\u022b\u0232\u0001"+
		"\u0000\u0000\u0000\u022c\u022f\u0007\u0007\u0000\u0000\u022d\u022e\u0005"+
		"Q\u0000\u0000\u022e\u0230\u0003J%\u0000\u022f\u022d\u0001\u0000\u0000"+
		"\u0000\u022f\u0230\u0001\u0000\u0000\u0000\u0230\u0232\u0001\u0000\u0000"+
		"\u0000\u0231\u0225\u0001\u0000\u0000\u0000\u0231\u022c\u0001\u0000\u0000"+
		"\u0000\u0232\u0233\u0001\u0000\u0000\u0000\u0233\u0250\u0005r\u0000\u0000"+
		"\u0234\u0235\u0007\b\u0000\u0000\u0235\u0242\u0003J%\u0000\u0236\u023f"+
		"\u0005\u001d\u0000\u0000\u0237\u023c\u0003\u001e\u000f\u0000\u0238\u0239"+
		"\u0005\u0013\u0000\u0000\u0239\u023b\u0003\u001e\u000f\u0000\u023a\u0238"+
		"\u0001\u0000\u0000\u0000\u023b\u023e\u0001\u0000\u0000\u0000\u023c\u023a"+
		"\u0001\u0000\u0000\u0000\u023c\u023d\u0001\u0000\u0000\u0000\u023d\u0240"+
		"\u0001\u0000\u0000\u0000\u023e\u023c\u0001\u0000\u0000\u0000\u023f\u0237"+
		"\u0001\u0000\u0000\u0000\u023f\u0240\u0001\u0000\u0000\u0000\u0240\u0241"+
		"\u0001\u0000\u0000\u0000\u0241\u0243\u0005\u001e\u0000\u0000\u0242\u0236"+
		"\u0001\u0000\u0000\u0000\u0242\u0243\u0001\u0000\u0000\u0000\u0243\u024d"+
		"\u0001\u0000\u0000\u0000\u0244\u0245\u0005T\u0000\u0000\u0245\u024a\u0003"+
		"F#\u0000\u0246\u0247\u0005\u0013\u0000\u0000\u0247\u0249\u0003F#\u0000"+
		"\u0248\u0246\u0001\u0000\u0000\u0000\u0249\u024c\u0001\u0000\u0000\u0000"+
		"\u024a\u0248\u0001\u0000\u0000\u0000\u024a\u024b\u0001\u0000\u0000\u0000"+
		"\u024b\u024e\u0001\u0000\u0000\u0000\u024c\u024a\u0001\u0000\u0000\u0000"+
		"\u024d\u0244\u0001\u0000\u0000\u0000\u024d\u024e\u0001\u0000\u0000\u0000"+
		"\u024e\u0250\u0001\u0000\u0000\u0000\u024f\u020e\u0001\u0000\u0000\u0000"+
		"\u024f\u021a\u0001\u0000\u0000\u0000\u024f\u0220\u0001\u0000\u0000\u0000"+
		"\u024f\u0224\u0001\u0000\u0000\u0000\u024f\u0234\u0001\u0000\u0000\u0000"+
		"\u0250\u001d\u0001\u0000\u0000\u0000\u0251\u0254\u0003J%\u0000\u0252\u0254"+
		"\u0005p\u0000\u0000\u0253\u0251\u0001\u0000\u0000\u0000\u0253\u0252\u0001"+
		"\u0000\u0000\u0000\u0254\u0255\u0001\u0000\u0000\u0000\u0255\u0256\u0005"+
		"\u000b\u0000\u0000\u0256\u0257\u0003,\u0016\u0000\u0257\u001f\u0001\u0000"+
		"\u0000\u0000\u0258\u025a\u0005$\u0000\u0000\u0259\u025b\u0003\"\u0011"+
		"\u0000\u025a\u0259\u0001\u0000\u0000\u0000\u025a\u025b\u0001\u0000\u0000"+
		"\u0000\u025b\u0262\u0001\u0000\u0000\u0000\u025c\u025e\u0005s\u0000\u0000"+
		"\u025d\u025f\u0003\"\u0011\u0000\u025e\u025d\u0001\u0000\u0000\u0000\u025e"+
		"\u025f\u0001\u0000\u0000\u0000\u025f\u0261\u0001\u0000\u0000\u0000\u0260"+
		"\u025c\u0001\u0000\u0000\u0000\u0261\u0264\u0001\u0000\u0000\u0000\u0262"+
		"\u0260\u0001\u0000\u0000\u0000\u0262\u0263\u0001\u0000\u0000\u0000\u0263"+
		"\u0265\u0001\u0000\u0000\u0000\u0264\u0262\u0001\u0000\u0000\u0000\u0265"+
		"\u0266\u0005%\u0000\u0000\u0266!\u0001\u0000\u0000\u0000\u0267\u028f\u0003"+
		"D\"\u0000\u0268\u026a\u0003$\u0012\u0000\u0269\u0268\u0001\u0000\u0000"+
		"\u0000\u026a\u026b\u0001\u0000\u0000\u0000\u026b\u0269\u0001\u0000\u0000"+
		"\u0000\u026b\u026c\u0001\u0000\u0000\u0000\u026c\u028f\u0001\u0000\u0000"+
		"\u0000\u026d\u026e\u0005U\u0000\u0000\u026e\u0273\u0003F#\u0000\u026f"+
		"\u0270\u0005\u0013\u0000\u0000\u0270\u0272\u0003F#\u0000\u0271\u026f\u0001"+
		"\u0000\u0000\u0000\u0272\u0275\u0001\u0000\u0000\u0000\u0273\u0271\u0001"+
		"\u0000\u0000\u0000\u0273\u0274\u0001\u0000\u0000\u0000\u0274\u028f\u0001"+
		"\u0000\u0000\u0000\u0275\u0273\u0001\u0000\u0000\u0000\u0276\u0278\u0005"+
		"V\u0000\u0000\u0277\u0276\u0001\u0000\u0000\u0000\u0277\u0278\u0001\u0000"+
		"\u0000\u0000\u0278\u0279\u0001\u0000\u0000\u0000\u0279\u027c\u0005q\u0000"+
		"\u0000\u027a\u027b\u0005\u000b\u0000\u0000\u027b\u027d\u0003,\u0016\u0000"+
		"\u027c\u027a\u0001\u0000\u0000\u0000\u027c\u027d\u0001\u0000\u0000\u0000"+
		"\u027d\u0283\u0001\u0000\u0000\u0000\u027e\u0280\u0005H\u0000\u0000\u027f"+
		"\u0281\u0005W\u0000\u0000\u0280\u027f\u0001\u0000\u0000\u0000\u0280\u0281"+
		"\u0001\u0000\u0000\u0000\u0281\u0282\u0001\u0000\u0000\u0000\u0282\u0284"+
		"\u0003>\u001f\u0000\u0283\u027e\u0001\u0000\u0000\u0000\u0283\u0284\u0001"+
		"\u0000\u0000\u0000\u0284\u0286\u0001\u0000\u0000\u0000\u0285\u0287\u0003"+
		"*\u0015\u0000\u0286\u0285\u0001\u0000\u0000\u0000\u0286\u0287\u0001\u0000"+
		"\u0000\u0000\u0287\u028f\u0001\u0000\u0000\u0000\u0288\u028b\u0005X\u0000"+
		"\u0000\u0289\u028c\u0003&\u0013\u0000\u028a\u028c\u0003(\u0014\u0000\u028b"+
		"\u0289\u0001\u0000\u0000\u0000\u028b\u028a\u0001\u0000\u0000\u0000\u028c"+
		"\u028f\u0001\u0000\u0000\u0000\u028d\u028f\u0003(\u0014\u0000\u028e\u0267"+
		"\u0001\u0000\u0000\u0000\u028e\u0269\u0001\u0000\u0000\u0000\u028e\u026d"+
		"\u0001\u0000\u0000\u0000\u028e\u0277\u0001\u0000\u0000\u0000\u028e\u0288"+
		"\u0001\u0000\u0000\u0000\u028e\u028d\u0001\u0000\u0000\u0000\u028f#\u0001"+
		"\u0000\u0000\u0000\u0290\u0291\u0007\t\u0000\u0000\u0291\u0292\u0003D"+
		"\"\u0000\u0292%\u0001\u0000\u0000\u0000\u0293\u0295\u0005$\u0000\u0000"+
		"\u0294\u0296\u0003(\u0014\u0000\u0295\u0294\u0001\u0000\u0000\u0000\u0295"+
		"\u0296\u0001\u0000\u0000\u0000\u0296\u029d\u0001\u0000\u0000\u0000\u0297"+
		"\u0299\u0005s\u0000\u0000\u0298\u029a\u0003(\u0014\u0000\u0299\u0298\u0001"+
		"\u0000\u0000\u0000\u0299\u029a\u0001\u0000\u0000\u0000\u029a\u029c\u0001"+
		"\u0000\u0000\u0000\u029b\u0297\u0001\u0000\u0000\u0000\u029c\u029f\u0001"+
		"\u0000\u0000\u0000\u029d\u029b\u0001\u0000\u0000\u0000\u029d\u029e\u0001"+
		"\u0000\u0000\u0000\u029e\u02a0\u0001\u0000\u0000\u0000\u029f\u029d\u0001"+
		"\u0000\u0000\u0000\u02a0\u02a1\u0005%\u0000\u0000\u02a1\'\u0001\u0000"+
		"\u0000\u0000\u02a2\u02a3\u0005Z\u0000\u0000\u02a3\u02a6\u0003>\u001f\u0000"+
		"\u02a4\u02a5\u0005\u000b\u0000\u0000\u02a5\u02a7\u0003,\u0016\u0000\u02a6"+
		"\u02a4\u0001\u0000\u0000\u0000\u02a6\u02a7\u0001\u0000\u0000\u0000\u02a7"+
		"\u02a9\u0001\u0000\u0000\u0000\u02a8\u02aa\u0003*\u0015\u0000\u02a9\u02a8"+
		"\u0001\u0000\u0000\u0000\u02a9\u02aa\u0001\u0000\u0000\u0000\u02aa\u02d1"+
		"\u0001\u0000\u0000\u0000\u02ab\u02ac\u0003>\u001f\u0000\u02ac\u02ad\u0007"+
		"\n\u0000\u0000\u02ad\u02af\u0003,\u0016\u0000\u02ae\u02b0\u0003*\u0015"+
		"\u0000\u02af\u02ae\u0001\u0000\u0000\u0000\u02af\u02b0\u0001\u0000\u0000"+
		"\u0000\u02b0\u02d1\u0001\u0000\u0000\u0000\u02b1\u02b2\u0007\u000b\u0000"+
		"\u0000\u02b2\u02b7\u00030\u0018\u0000\u02b3\u02b4\u0005\u0013\u0000\u0000"+
		"\u02b4\u02b6\u00030\u0018\u0000\u02b5\u02b3\u0001\u0000\u0000\u0000\u02b6"+
		"\u02b9\u0001\u0000\u0000\u0000\u02b7\u02b5\u0001\u0000\u0000\u0000\u02b7"+
		"\u02b8\u0001\u0000\u0000\u0000\u02b8\u02bb\u0001\u0000\u0000\u0000\u02b9"+
		"\u02b7\u0001\u0000\u0000\u0000\u02ba\u02bc\u0003*\u0015\u0000\u02bb\u02ba"+
		"\u0001\u0000\u0000\u0000\u02bb\u02bc\u0001\u0000\u0000\u0000\u02bc\u02d1"+
		"\u0001\u0000\u0000\u0000\u02bd\u02be\u0005?\u0000\u0000\u02be\u02bf\u0003"+
		"0\u0018\u0000\u02bf\u02c0\u0003&\u0013\u0000\u02c0\u02d1\u0001\u0000\u0000"+
		"\u0000\u02c1\u02c2\u0007\f\u0000\u0000\u02c2\u02c4\u0003J%\u0000\u02c3"+
		"\u02c5\u0003*\u0015\u0000\u02c4\u02c3\u0001\u0000\u0000\u0000\u02c4\u02c5"+
		"\u0001\u0000\u0000\u0000\u02c5\u02d1\u0001\u0000\u0000\u0000\u02c6\u02c7"+
		"\u0005<\u0000\u0000\u02c7\u02c8\u0003,\u0016\u0000\u02c8\u02ce\u0003&"+
		"\u0013\u0000\u02c9\u02cc\u0005=\u0000\u0000\u02ca\u02cd\u0003&\u0013\u0000"+
		"\u02cb\u02cd\u0003(\u0014\u0000\u02cc\u02ca\u0001\u0000\u0000\u0000\u02cc"+
		"\u02cb\u0001\u0000\u0000\u0000\u02cd\u02cf\u0001\u0000\u0000\u0000\u02ce"+
		"\u02c9\u0001\u0000\u0000\u0000\u02ce\u02cf\u0001\u0000\u0000\u0000\u02cf"+
		"\u02d1\u0001\u0000\u0000\u0000\u02d0\u02a2\u0001\u0000\u0000\u0000\u02d0"+
		"\u02ab\u0001\u0000\u0000\u0000\u02d0\u02b1\u0001\u0000\u0000\u0000\u02d0"+
		"\u02bd\u0001\u0000\u0000\u0000\u02d0\u02c1\u0001\u0000\u0000\u0000\u02d0"+
		"\u02c6\u0001\u0000\u0000\u0000\u02d1)\u0001\u0000\u0000\u0000\u02d2\u02d3"+
		"\u0005^\u0000\u0000\u02d3\u02d4\u0003,\u0016\u0000\u02d4+\u0001\u0000"+
		"\u0000\u0000\u02d5\u02d6\u0005<\u0000\u0000\u02d6\u02d7\u0003,\u0016\u0000"+
		"\u02d7\u02d8\u0005_\u0000\u0000\u02d8\u02d9\u0003,\u0016\u0000\u02d9\u02da"+
		"\u0005=\u0000\u0000\u02da\u02db\u0003,\u0016\u0000\u02db\u02e5\u0001\u0000"+
		"\u0000\u0000\u02dc\u02e1\u0003.\u0017\u0000\u02dd\u02de\u0005`\u0000\u0000"+
		"\u02de\u02e0\u0003.\u0017\u0000\u02df\u02dd\u0001\u0000\u0000\u0000\u02e0"+
		"\u02e3\u0001\u0000\u0000\u0000\u02e1\u02df\u0001\u0000\u0000\u0000\u02e1"+
		"\u02e2\u0001\u0000\u0000\u0000\u02e2\u02e5\u0001\u0000\u0000\u0000\u02e3"+
		"\u02e1\u0001\u0000\u0000\u0000\u02e4\u02d5\u0001\u0000\u0000\u0000\u02e4"+
		"\u02dc\u0001\u0000\u0000\u0000\u02e5-\u0001\u0000\u0000\u0000\u02e6\u02e8"+
		"\u0005$\u0000\u0000\u02e7\u02e9\u0003<\u001e\u0000\u02e8\u02e7\u0001\u0000"+
		"\u0000\u0000\u02e8\u02e9\u0001\u0000\u0000\u0000\u02e9\u02f0\u0001\u0000"+
		"\u0000\u0000\u02ea\u02ec\u0007\r\u0000\u0000\u02eb\u02ed\u0003<\u001e"+
		"\u0000\u02ec\u02eb\u0001\u0000\u0000\u0000\u02ec\u02ed\u0001\u0000\u0000"+
		"\u0000\u02ed\u02ef\u0001\u0000\u0000\u0000\u02ee\u02ea\u0001\u0000\u0000"+
		"\u0000\u02ef\u02f2\u0001\u0000\u0000\u0000\u02f0\u02ee\u0001\u0000\u0000"+
		"\u0000\u02f0\u02f1\u0001\u0000\u0000\u0000\u02f1\u02f3\u0001\u0000\u0000"+
		"\u0000\u02f2\u02f0\u0001\u0000\u0000\u0000\u02f3\u02f6\u0005%\u0000\u0000"+
		"\u02f4\u02f5\u0005\'\u0000\u0000\u02f5\u02f7\u0003.\u0017\u0000\u02f6"+
		"\u02f4\u0001\u0000\u0000\u0000\u02f6\u02f7\u0001\u0000\u0000\u0000\u02f7"+
		"\u02fa\u0001\u0000\u0000\u0000\u02f8\u02fa\u00030\u0018\u0000\u02f9\u02e6"+
		"\u0001\u0000\u0000\u0000\u02f9\u02f8\u0001\u0000\u0000\u0000\u02fa/\u0001"+
		"\u0000\u0000\u0000\u02fb\u02fe\u00032\u0019\u0000\u02fc\u02fd\u0005a\u0000"+
		"\u0000\u02fd\u02ff\u00032\u0019\u0000\u02fe\u02fc\u0001\u0000\u0000\u0000"+
		"\u02fe\u02ff\u0001\u0000\u0000\u0000\u02ff1\u0001\u0000\u0000\u0000\u0300"+
		"\u0305\u00034\u001a\u0000\u0301\u0302\u0005b\u0000\u0000\u0302\u0304\u0003"+
		"4\u001a\u0000\u0303\u0301\u0001\u0000\u0000\u0000\u0304\u0307\u0001\u0000"+
		"\u0000\u0000\u0305\u0303\u0001\u0000\u0000\u0000\u0305\u0306\u0001\u0000"+
		"\u0000\u0000\u03063\u0001\u0000\u0000\u0000\u0307\u0305\u0001\u0000\u0000"+
		"\u0000\u0308\u030d\u00036\u001b\u0000\u0309\u030a\u0005A\u0000\u0000\u030a"+
		"\u030c\u00036\u001b\u0000\u030b\u0309\u0001\u0000\u0000\u0000\u030c\u030f"+
		"\u0001\u0000\u0000\u0000\u030d\u030b\u0001\u0000\u0000\u0000\u030d\u030e"+
		"\u0001\u0000\u0000\u0000\u030e5\u0001\u0000\u0000\u0000\u030f\u030d\u0001"+
		"\u0000\u0000\u0000\u0310\u0312\u0005c\u0000\u0000\u0311\u0310\u0001\u0000"+
		"\u0000\u0000\u0311\u0312\u0001\u0000\u0000\u0000\u0312\u0313\u0001\u0000"+
		"\u0000\u0000\u0313\u0314\u00038\u001c\u0000\u03147\u0001\u0000\u0000\u0000"+
		"\u0315\u0318\u0003:\u001d\u0000\u0316\u0317\u0007\u000e\u0000\u0000\u0317"+
		"\u0319\u0003:\u001d\u0000\u0318\u0316\u0001\u0000\u0000\u0000\u0318\u0319"+
		"\u0001\u0000\u0000\u0000\u03199\u0001\u0000\u0000\u0000\u031a\u0355\u0005"+
		"r\u0000\u0000\u031b\u0355\u0005l\u0000\u0000\u031c\u031d\u0005\u001d\u0000"+
		"\u0000\u031d\u031e\u0003,\u0016\u0000\u031e\u031f\u0005\u001e\u0000\u0000"+
		"\u031f\u0355\u0001\u0000\u0000\u0000\u0320\u0321\u0005W\u0000\u0000\u0321"+
		"\u0355\u0003J%\u0000\u0322\u0323\u0003J%\u0000\u0323\u032c\u0005\u001d"+
		"\u0000\u0000\u0324\u0329\u0003,\u0016\u0000\u0325\u0326\u0005\u0013\u0000"+
		"\u0000\u0326\u0328\u0003,\u0016\u0000\u0327\u0325\u0001\u0000\u0000\u0000"+
		"\u0328\u032b\u0001\u0000\u0000\u0000\u0329\u0327\u0001\u0000\u0000\u0000"+
		"\u0329\u032a\u0001\u0000\u0000\u0000\u032a\u032d\u0001\u0000\u0000\u0000"+
		"\u032b\u0329\u0001\u0000\u0000\u0000\u032c\u0324\u0001\u0000\u0000\u0000"+
		"\u032c\u032d\u0001\u0000\u0000\u0000\u032d\u032e\u0001\u0000\u0000\u0000"+
		"\u032e\u032f\u0005\u001e\u0000\u0000\u032f\u0355\u0001\u0000\u0000\u0000"+
		"\u0330\u0331\u0003J%\u0000\u0331\u0333\u0005e\u0000\u0000\u0332\u0334"+
		"\u0005c\u0000\u0000\u0333\u0332\u0001\u0000\u0000\u0000\u0333\u0334\u0001"+
		"\u0000\u0000\u0000\u0334\u0335\u0001\u0000\u0000\u0000\u0335\u033a\u0003"+
		"H$\u0000\u0336\u0337\u0005\f\u0000\u0000\u0337\u0339\u0003H$\u0000\u0338"+
		"\u0336\u0001\u0000\u0000\u0000\u0339\u033c\u0001\u0000\u0000\u0000\u033a"+
		"\u0338\u0001\u0000\u0000\u0000\u033a\u033b\u0001\u0000\u0000\u0000\u033b"+
		"\u0355\u0001\u0000\u0000\u0000\u033c\u033a\u0001\u0000\u0000\u0000\u033d"+
		"\u033e\u0003J%\u0000\u033e\u033f\u0007\u000f\u0000\u0000\u033f\u0340\u0003"+
		"J%\u0000\u0340\u0355\u0001\u0000\u0000\u0000\u0341\u0342\u0003J%\u0000"+
		"\u0342\u0343\u0005\u0016\u0000\u0000\u0343\u0345\u0001\u0000\u0000\u0000"+
		"\u0344\u0341\u0001\u0000\u0000\u0000\u0344\u0345\u0001\u0000\u0000\u0000"+
		"\u0345\u0346\u0001\u0000\u0000\u0000\u0346\u034a\u0003J%\u0000\u0347\u034a"+
		"\u0005q\u0000\u0000\u0348\u034a\u0005p\u0000\u0000\u0349\u0344\u0001\u0000"+
		"\u0000\u0000\u0349\u0347\u0001\u0000\u0000\u0000\u0349\u0348\u0001\u0000"+
		"\u0000\u0000\u034a\u034e\u0001\u0000\u0000\u0000\u034b\u034d\u0003@ \u0000"+
		"\u034c\u034b\u0001\u0000\u0000\u0000\u034d\u0350\u0001\u0000\u0000\u0000"+
		"\u034e\u034c\u0001\u0000\u0000\u0000\u034e\u034f\u0001\u0000\u0000\u0000"+
		"\u034f\u0352\u0001\u0000\u0000\u0000\u0350\u034e\u0001\u0000\u0000\u0000"+
		"\u0351\u0353\u00051\u0000\u0000\u0352\u0351\u0001\u0000\u0000\u0000\u0352"+
		"\u0353\u0001\u0000\u0000\u0000\u0353\u0355\u0001\u0000\u0000\u0000\u0354"+
		"\u031a\u0001\u0000\u0000\u0000\u0354\u031b\u0001\u0000\u0000\u0000\u0354"+
		"\u031c\u0001\u0000\u0000\u0000\u0354\u0320\u0001\u0000\u0000\u0000\u0354"+
		"\u0322\u0001\u0000\u0000\u0000\u0354\u0330\u0001\u0000\u0000\u0000\u0354"+
		"\u033d\u0001\u0000\u0000\u0000\u0354\u0349\u0001\u0000\u0000\u0000\u0355"+
		";\u0001\u0000\u0000\u0000\u0356\u035a\u0003>\u001f\u0000\u0357\u035b\u0005"+
		"1\u0000\u0000\u0358\u0359\u0005\u000b\u0000\u0000\u0359\u035b\u0003,\u0016"+
		"\u0000\u035a\u0357\u0001\u0000\u0000\u0000\u035a\u0358\u0001\u0000\u0000"+
		"\u0000\u035a\u035b\u0001\u0000\u0000\u0000\u035b\u035d\u0001\u0000\u0000"+
		"\u0000\u035c\u035e\u0003*\u0015\u0000\u035d\u035c\u0001\u0000\u0000\u0000"+
		"\u035d\u035e\u0001\u0000\u0000\u0000\u035e=\u0001\u0000\u0000\u0000\u035f"+
		"\u0363\u0003J%\u0000\u0360\u0362\u0003@ \u0000\u0361\u0360\u0001\u0000"+
		"\u0000\u0000\u0362\u0365\u0001\u0000\u0000\u0000\u0363\u0361\u0001\u0000"+
		"\u0000\u0000\u0363\u0364\u0001\u0000\u0000\u0000\u0364?\u0001\u0000\u0000"+
		"\u0000\u0365\u0363\u0001\u0000\u0000\u0000\u0366\u0367\u0005g\u0000\u0000"+
		"\u0367\u036d\u0003J%\u0000\u0368\u0369\u0005h\u0000\u0000\u0369\u036a"+
		"\u0003,\u0016\u0000\u036a\u036b\u0005i\u0000\u0000\u036b\u036d\u0001\u0000"+
		"\u0000\u0000\u036c\u0366\u0001\u0000\u0000\u0000\u036c\u0368\u0001\u0000"+
		"\u0000\u0000\u036dA\u0001\u0000\u0000\u0000\u036e\u036f\u0005l\u0000\u0000"+
		"\u036f\u0370\u0007\u0010\u0000\u0000\u0370C\u0001\u0000\u0000\u0000\u0371"+
		"\u0373\u0005r\u0000\u0000\u0372\u0371\u0001\u0000\u0000\u0000\u0373\u0374"+
		"\u0001\u0000\u0000\u0000\u0374\u0372\u0001\u0000\u0000\u0000\u0374\u0375"+
		"\u0001\u0000\u0000\u0000\u0375E\u0001\u0000\u0000\u0000\u0376\u0377\u0007"+
		"\u0011\u0000\u0000\u0377G\u0001\u0000\u0000\u0000\u0378\u037b\u0003J%"+
		"\u0000\u0379\u037b\u0005l\u0000\u0000\u037a\u0378\u0001\u0000\u0000\u0000"+
		"\u037a\u0379\u0001\u0000\u0000\u0000\u037bI\u0001\u0000\u0000\u0000\u037c"+
		"\u037d\u0007\u0012\u0000\u0000\u037dK\u0001\u0000\u0000\u0000\u008fOW"+
		"\\`houy}\u0085\u008a\u0095\u0098\u009d\u00a5\u00a8\u00ab\u00b0\u00ba\u00c8"+
		"\u00d0\u00d3\u00db\u00de\u00e2\u00ea\u00ed\u00f2\u00fa\u00fd\u0100\u010b"+
		"\u0110\u0114\u0118\u011c\u0128\u012d\u0134\u013f\u0142\u0148\u014b\u0154"+
		"\u0157\u015d\u0160\u0166\u0169\u016c\u0170\u0176\u017a\u0182\u0185\u018a"+
		"\u018c\u0190\u0194\u0199\u01a1\u01a5\u01af\u01b2\u01b9\u01bb\u01bf\u01c3"+
		"\u01c7\u01cd\u01d1\u01d4\u01d7\u01e8\u01ed\u01fc\u0208\u020a\u020c\u0213"+
		"\u0218\u021e\u022a\u022f\u0231\u023c\u023f\u0242\u024a\u024d\u024f\u0253"+
		"\u025a\u025e\u0262\u026b\u0273\u0277\u027c\u0280\u0283\u0286\u028b\u028e"+
		"\u0295\u0299\u029d\u02a6\u02a9\u02af\u02b7\u02bb\u02c4\u02cc\u02ce\u02d0"+
		"\u02e1\u02e4\u02e8\u02ec\u02f0\u02f6\u02f9\u02fe\u0305\u030d\u0311\u0318"+
		"\u0329\u032c\u0333\u033a\u0344\u0349\u034e\u0352\u0354\u035a\u035d\u0363"+
		"\u036c\u0374\u037a";
	public static final ATN _ATN =
		new ATNDeserializer().deserialize(_serializedATN.toCharArray());
	static {
		_decisionToDFA = new DFA[_ATN.getNumberOfDecisions()];
		for (int i = 0; i < _ATN.getNumberOfDecisions(); i++) {
			_decisionToDFA[i] = new DFA(_ATN.getDecisionState(i), i);
		}
	}
}