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
		T__107=108, T__108=109, NUMBER=110, LABEL=111, PLACEHOLDER=112, NAME=113, 
		VARIABLE=114, IE=115, STRING=116, NL=117, COMMENT=118, SPACE=119, STRAY=120;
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
			"'joins'", "'message'", "'answered'", "'ie'", "'field'", "'after'", "'lose'", 
			"'once'", "'?'", "'keep'", "'user'", "'plane'", "'through'", "'buffered'", 
			"'dropped'", "'absent'", "'require'", "'failure'", "'phase'", "'if'", 
			"'else'", "'for'", "'each'", "'parallel'", "'and'", "'holds'", "'stop'", 
			"'window'", "'opens'", "'closes'", "'default'", "'->'", "'over'", "'takes'", 
			"'starts'", "'stops'", "'awaits'", "'data'", "'downlink'", "'uplink'", 
			"'from'", "'use'", "'call'", "'as'", "'inferred'", "'new'", "'receive'", 
			"'note'", "'create'", "'+='", "'release'", "'forget'", "'when'", "'then'", 
			"'otherwise'", "'where'", "'or'", "'not'", "'!='", "'is'", "'runs'", 
			"'.'", "'['", "']'", "'ms'", "'s'"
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
			null, null, "NUMBER", "LABEL", "PLACEHOLDER", "NAME", "VARIABLE", "IE", 
			"STRING", "NL", "COMMENT", "SPACE", "STRAY"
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
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 554705478482935L) != 0)) {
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
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) {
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
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) {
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
				if (_la==T__95) {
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
				if (_la==T__95) {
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
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 9218867679630452734L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 941733571460087L) != 0)) {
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
				if (_la==T__95) {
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
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 1179943102371069952L) != 0)) {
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
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 1179943102371069952L) != 0)) {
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
				if (_la==T__95) {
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
		public Token cancel;
		public Token step;
		public Token once;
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
		int _la;
		try {
			setState(384);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,53,_ctx) ) {
			case 1:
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
				case T__48:
				case T__49:
				case T__50:
				case T__52:
				case T__53:
				case T__54:
				case T__55:
				case T__56:
				case T__57:
				case T__58:
				case T__59:
				case T__60:
				case T__61:
				case T__64:
				case T__65:
				case T__66:
				case T__68:
				case T__69:
				case T__70:
				case T__71:
				case T__72:
				case T__73:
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
				case T__89:
				case T__90:
				case T__91:
				case T__93:
				case T__94:
				case T__103:
				case T__107:
				case T__108:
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
				break;
			case 2:
				enterOuterAlt(_localctx, 2);
				{
				setState(376);
				((ChoiceContext)_localctx).cancel = match(T__32);
				setState(377);
				match(T__48);
				setState(378);
				((ChoiceContext)_localctx).step = match(STRING);
				}
				break;
			case 3:
				enterOuterAlt(_localctx, 3);
				{
				setState(379);
				match(T__49);
				setState(381);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__50) {
					{
					setState(380);
					((ChoiceContext)_localctx).once = match(T__50);
					}
				}

				setState(383);
				((ChoiceContext)_localctx).step = match(STRING);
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
			setState(406);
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
			case T__48:
			case T__49:
			case T__50:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__59:
			case T__60:
			case T__61:
			case T__64:
			case T__65:
			case T__66:
			case T__68:
			case T__69:
			case T__70:
			case T__71:
			case T__72:
			case T__73:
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
			case T__89:
			case T__90:
			case T__91:
			case T__93:
			case T__94:
			case T__103:
			case T__107:
			case T__108:
			case LABEL:
			case NAME:
				enterOuterAlt(_localctx, 1);
				{
				setState(386);
				((ParameterContext)_localctx).id = name();
				setState(388);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__51) {
					{
					setState(387);
					((ParameterContext)_localctx).optional = match(T__51);
					}
				}

				setState(399);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__21) {
					{
					setState(390);
					match(T__21);
					setState(391);
					((ParameterContext)_localctx).name = name();
					((ParameterContext)_localctx).types.add(((ParameterContext)_localctx).name);
					setState(396);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__11) {
						{
						{
						setState(392);
						match(T__11);
						setState(393);
						((ParameterContext)_localctx).name = name();
						((ParameterContext)_localctx).types.add(((ParameterContext)_localctx).name);
						}
						}
						setState(398);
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
				setState(401);
				match(VARIABLE);
				setState(404);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(402);
					match(T__10);
					setState(403);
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
			setState(410);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__3) {
				{
				setState(408);
				match(T__3);
				setState(409);
				((OriginContext)_localctx).specification = match(STRING);
				}
			}

			setState(414);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__4) {
				{
				setState(412);
				match(T__4);
				setState(413);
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
			setState(416);
			((HoldingContext)_localctx).node = name();
			setState(419);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__21) {
				{
				setState(417);
				match(T__21);
				setState(418);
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
			setState(453);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__52:
				_localctx = new KeepClaimContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(421);
				match(T__52);
				setState(422);
				holding();
				setState(427);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(423);
					match(T__18);
					setState(424);
					holding();
					}
					}
					setState(429);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(431);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(430);
					guard();
					}
				}

				}
				break;
			case T__53:
				_localctx = new UserPlaneClaimContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(433);
				match(T__53);
				setState(434);
				match(T__54);
				setState(441);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__55:
					{
					setState(435);
					match(T__55);
					setState(436);
					name();
					}
					break;
				case T__56:
				case T__57:
					{
					setState(437);
					_la = _input.LA(1);
					if ( !(_la==T__56 || _la==T__57) ) {
					_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(438);
					match(T__22);
					setState(439);
					name();
					}
					break;
				case T__58:
					{
					setState(440);
					match(T__58);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(444);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(443);
					guard();
					}
				}

				}
				break;
			case T__59:
				_localctx = new RequireClaimContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(446);
				match(T__59);
				setState(447);
				text();
				setState(448);
				match(T__21);
				setState(449);
				expression();
				setState(451);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(450);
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
			setState(455);
			match(T__35);
			setState(457);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 554705478482935L) != 0)) {
				{
				setState(456);
				statement();
				}
			}

			setState(465);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(459);
				match(NL);
				setState(461);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 554705478482935L) != 0)) {
					{
					setState(460);
					statement();
					}
				}

				}
				}
				setState(467);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(468);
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
			setState(534);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,80,_ctx) ) {
			case 1:
				_localctx = new ActivityStatementContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(471);
				_errHandler.sync(this);
				switch ( getInterpreter().adaptivePredict(_input,71,_ctx) ) {
				case 1:
					{
					setState(470);
					((ActivityStatementContext)_localctx).number = label();
					}
					break;
				}
				setState(473);
				activity();
				setState(475);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(474);
					guard();
					}
				}

				setState(478);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__35) {
					{
					setState(477);
					body();
					}
				}

				}
				break;
			case 2:
				_localctx = new PhaseStatementContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(481);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__60) {
					{
					setState(480);
					((PhaseStatementContext)_localctx).failure = match(T__60);
					}
				}

				setState(483);
				match(T__61);
				setState(484);
				name();
				setState(485);
				origin();
				setState(486);
				block();
				}
				break;
			case 3:
				_localctx = new IfStatementContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(488);
				match(T__62);
				setState(489);
				expression();
				setState(490);
				block();
				setState(498);
				_errHandler.sync(this);
				_alt = getInterpreter().adaptivePredict(_input,75,_ctx);
				while ( _alt!=2 && _alt!=org.antlr.v4.runtime.atn.ATN.INVALID_ALT_NUMBER ) {
					if ( _alt==1 ) {
						{
						{
						setState(491);
						match(T__63);
						setState(492);
						match(T__62);
						setState(493);
						expression();
						setState(494);
						block();
						}
						} 
					}
					setState(500);
					_errHandler.sync(this);
					_alt = getInterpreter().adaptivePredict(_input,75,_ctx);
				}
				setState(503);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__63) {
					{
					setState(501);
					match(T__63);
					setState(502);
					block();
					}
				}

				}
				break;
			case 4:
				_localctx = new LoopStatementContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(505);
				match(T__64);
				setState(506);
				match(T__65);
				setState(507);
				match(VARIABLE);
				setState(508);
				match(T__41);
				setState(509);
				expression();
				setState(510);
				block();
				}
				break;
			case 5:
				_localctx = new ParallelStatementContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(512);
				match(T__66);
				setState(513);
				block();
				setState(516); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(514);
					match(T__67);
					setState(515);
					block();
					}
					}
					setState(518); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__67 );
				}
				break;
			case 6:
				_localctx = new SetupStatementContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(520);
				name();
				setState(521);
				match(T__68);
				setState(522);
				effects();
				}
				break;
			case 7:
				_localctx = new ControlStatementContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(532);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__69:
					{
					setState(524);
					match(T__69);
					}
					break;
				case T__32:
					{
					setState(525);
					match(T__32);
					setState(530);
					_errHandler.sync(this);
					switch (_input.LA(1)) {
					case T__70:
						{
						setState(526);
						match(T__70);
						setState(527);
						_la = _input.LA(1);
						if ( !(_la==T__71 || _la==T__72) ) {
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
						setState(528);
						match(T__24);
						setState(529);
						match(T__73);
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
			setState(601);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,92,_ctx) ) {
			case 1:
				_localctx = new MessageActivityContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(536);
				name();
				setState(539); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(537);
					match(T__74);
					setState(538);
					name();
					}
					}
					setState(541); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__74 );
				setState(543);
				match(STRING);
				setState(546);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__75) {
					{
					setState(544);
					match(T__75);
					setState(545);
					expression();
					}
				}

				}
				break;
			case 2:
				_localctx = new ActionActivityContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(548);
				name();
				setState(549);
				match(STRING);
				setState(552);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__76) {
					{
					setState(550);
					match(T__76);
					setState(551);
					duration();
					}
				}

				}
				break;
			case 3:
				_localctx = new TimerActivityContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(554);
				((TimerActivityContext)_localctx).node = name();
				setState(555);
				((TimerActivityContext)_localctx).verb = _input.LT(1);
				_la = _input.LA(1);
				if ( !(((((_la - 78)) & ~0x3f) == 0 && ((1L << (_la - 78)) & 7L) != 0)) ) {
					((TimerActivityContext)_localctx).verb = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(556);
				((TimerActivityContext)_localctx).timer = name();
				}
				break;
			case 4:
				_localctx = new DataActivityContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(558);
				match(T__80);
				setState(571);
				_errHandler.sync(this);
				switch ( getInterpreter().adaptivePredict(_input,86,_ctx) ) {
				case 1:
					{
					setState(559);
					name();
					setState(562); 
					_errHandler.sync(this);
					_la = _input.LA(1);
					do {
						{
						{
						setState(560);
						match(T__74);
						setState(561);
						name();
						}
						}
						setState(564); 
						_errHandler.sync(this);
						_la = _input.LA(1);
					} while ( _la==T__74 );
					}
					break;
				case 2:
					{
					setState(566);
					((DataActivityContext)_localctx).direction = _input.LT(1);
					_la = _input.LA(1);
					if ( !(_la==T__81 || _la==T__82) ) {
						((DataActivityContext)_localctx).direction = (Token)_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(569);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if (_la==T__83) {
						{
						setState(567);
						match(T__83);
						setState(568);
						name();
						}
					}

					}
					break;
				}
				setState(573);
				match(STRING);
				}
				break;
			case 5:
				_localctx = new InvocationActivityContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(574);
				((InvocationActivityContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__84 || _la==T__85) ) {
					((InvocationActivityContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(575);
				name();
				setState(588);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__28) {
					{
					setState(576);
					match(T__28);
					setState(585);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 9218867679630452734L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 941733571460087L) != 0)) {
						{
						setState(577);
						argument();
						setState(582);
						_errHandler.sync(this);
						_la = _input.LA(1);
						while (_la==T__18) {
							{
							{
							setState(578);
							match(T__18);
							setState(579);
							argument();
							}
							}
							setState(584);
							_errHandler.sync(this);
							_la = _input.LA(1);
						}
						}
					}

					setState(587);
					match(T__29);
					}
				}

				setState(599);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__86) {
					{
					setState(590);
					match(T__86);
					setState(591);
					label();
					setState(596);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(592);
						match(T__18);
						setState(593);
						label();
						}
						}
						setState(598);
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
			setState(605);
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
			case T__48:
			case T__49:
			case T__50:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__59:
			case T__60:
			case T__61:
			case T__64:
			case T__65:
			case T__66:
			case T__68:
			case T__69:
			case T__70:
			case T__71:
			case T__72:
			case T__73:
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
			case T__89:
			case T__90:
			case T__91:
			case T__93:
			case T__94:
			case T__103:
			case T__107:
			case T__108:
			case LABEL:
			case NAME:
				{
				setState(603);
				name();
				}
				break;
			case VARIABLE:
				{
				setState(604);
				match(VARIABLE);
				}
				break;
			default:
				throw new NoViableAltException(this);
			}
			setState(607);
			match(T__10);
			setState(608);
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
			setState(610);
			match(T__35);
			setState(612);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 3756483338566647L) != 0)) {
				{
				setState(611);
				item();
				}
			}

			setState(620);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(614);
				match(NL);
				setState(616);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 3756483338566647L) != 0)) {
					{
					setState(615);
					item();
					}
				}

				}
				}
				setState(622);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(623);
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
			setState(664);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,105,_ctx) ) {
			case 1:
				_localctx = new ExplanationItemContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(625);
				text();
				}
				break;
			case 2:
				_localctx = new FactItemContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(627); 
				_errHandler.sync(this);
				_la = _input.LA(1);
				do {
					{
					{
					setState(626);
					remark();
					}
					}
					setState(629); 
					_errHandler.sync(this);
					_la = _input.LA(1);
				} while ( _la==T__3 || _la==T__4 || _la==T__87 || _la==T__90 );
				}
				break;
			case 3:
				_localctx = new AfterItemContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(631);
				match(T__48);
				setState(632);
				label();
				setState(637);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(633);
					match(T__18);
					setState(634);
					label();
					}
					}
					setState(639);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			case 4:
				_localctx = new IeItemContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(641);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__87) {
					{
					setState(640);
					((IeItemContext)_localctx).inferred = match(T__87);
					}
				}

				setState(643);
				match(IE);
				setState(646);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(644);
					match(T__10);
					setState(645);
					expression();
					}
				}

				setState(653);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__74) {
					{
					setState(648);
					match(T__74);
					setState(650);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if (_la==T__88) {
						{
						setState(649);
						((IeItemContext)_localctx).creating = match(T__88);
						}
					}

					setState(652);
					target();
					}
				}

				setState(656);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(655);
					guard();
					}
				}

				}
				break;
			case 5:
				_localctx = new ReceiveItemContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(658);
				match(T__89);
				setState(661);
				_errHandler.sync(this);
				switch (_input.LA(1)) {
				case T__35:
					{
					setState(659);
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
				case T__48:
				case T__49:
				case T__50:
				case T__52:
				case T__53:
				case T__54:
				case T__55:
				case T__56:
				case T__57:
				case T__58:
				case T__59:
				case T__60:
				case T__61:
				case T__62:
				case T__64:
				case T__65:
				case T__66:
				case T__68:
				case T__69:
				case T__70:
				case T__71:
				case T__72:
				case T__73:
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
				case T__89:
				case T__90:
				case T__91:
				case T__93:
				case T__94:
				case T__103:
				case T__107:
				case T__108:
				case LABEL:
				case NAME:
					{
					setState(660);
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
				setState(663);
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
			setState(666);
			((RemarkContext)_localctx).kind = _input.LT(1);
			_la = _input.LA(1);
			if ( !(_la==T__3 || _la==T__4 || _la==T__87 || _la==T__90) ) {
				((RemarkContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
			}
			else {
				if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
				_errHandler.reportMatch(this);
				consume();
			}
			setState(667);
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
			setState(669);
			match(T__35);
			setState(671);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) {
				{
				setState(670);
				effect();
				}
			}

			setState(679);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==NL) {
				{
				{
				setState(673);
				match(NL);
				setState(675);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504357224323074L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) {
					{
					setState(674);
					effect();
					}
				}

				}
				}
				setState(681);
				_errHandler.sync(this);
				_la = _input.LA(1);
			}
			setState(682);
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
			setState(730);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,117,_ctx) ) {
			case 1:
				_localctx = new CreateEffectContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(684);
				match(T__91);
				setState(685);
				target();
				setState(688);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__10) {
					{
					setState(686);
					match(T__10);
					setState(687);
					expression();
					}
				}

				setState(691);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(690);
					guard();
					}
				}

				}
				break;
			case 2:
				_localctx = new AssignEffectContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(693);
				target();
				setState(694);
				((AssignEffectContext)_localctx).operator = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__10 || _la==T__92) ) {
					((AssignEffectContext)_localctx).operator = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(695);
				expression();
				setState(697);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(696);
					guard();
					}
				}

				}
				break;
			case 3:
				_localctx = new ReleaseEffectContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(699);
				((ReleaseEffectContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__93 || _la==T__94) ) {
					((ReleaseEffectContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(700);
				filter();
				setState(705);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18) {
					{
					{
					setState(701);
					match(T__18);
					setState(702);
					filter();
					}
					}
					setState(707);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(709);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(708);
					guard();
					}
				}

				}
				break;
			case 4:
				_localctx = new EachEffectContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(711);
				match(T__65);
				setState(712);
				filter();
				setState(713);
				effects();
				}
				break;
			case 5:
				_localctx = new TimerEffectContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(715);
				((TimerEffectContext)_localctx).verb = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__30 || _la==T__69) ) {
					((TimerEffectContext)_localctx).verb = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(716);
				name();
				setState(718);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__95) {
					{
					setState(717);
					guard();
					}
				}

				}
				break;
			case 6:
				_localctx = new IfEffectContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(720);
				match(T__62);
				setState(721);
				expression();
				setState(722);
				effects();
				setState(728);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__63) {
					{
					setState(723);
					match(T__63);
					setState(726);
					_errHandler.sync(this);
					switch (_input.LA(1)) {
					case T__35:
						{
						setState(724);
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
					case T__48:
					case T__49:
					case T__50:
					case T__52:
					case T__53:
					case T__54:
					case T__55:
					case T__56:
					case T__57:
					case T__58:
					case T__59:
					case T__60:
					case T__61:
					case T__62:
					case T__64:
					case T__65:
					case T__66:
					case T__68:
					case T__69:
					case T__70:
					case T__71:
					case T__72:
					case T__73:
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
					case T__89:
					case T__90:
					case T__91:
					case T__93:
					case T__94:
					case T__103:
					case T__107:
					case T__108:
					case LABEL:
					case NAME:
						{
						setState(725);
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
			setState(732);
			match(T__95);
			setState(733);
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
			setState(750);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__62:
				enterOuterAlt(_localctx, 1);
				{
				setState(735);
				match(T__62);
				setState(736);
				expression();
				setState(737);
				match(T__96);
				setState(738);
				expression();
				setState(739);
				match(T__63);
				setState(740);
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
			case T__48:
			case T__49:
			case T__50:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__59:
			case T__60:
			case T__61:
			case T__64:
			case T__65:
			case T__66:
			case T__68:
			case T__69:
			case T__70:
			case T__71:
			case T__72:
			case T__73:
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
			case T__90:
			case T__91:
			case T__93:
			case T__94:
			case T__100:
			case T__103:
			case T__107:
			case T__108:
			case NUMBER:
			case LABEL:
			case NAME:
			case VARIABLE:
			case IE:
			case STRING:
				enterOuterAlt(_localctx, 2);
				{
				setState(742);
				projection();
				setState(747);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__97) {
					{
					{
					setState(743);
					match(T__97);
					setState(744);
					projection();
					}
					}
					setState(749);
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
			setState(771);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__35:
				enterOuterAlt(_localctx, 1);
				{
				setState(752);
				match(T__35);
				setState(754);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 9218867679630452734L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) {
					{
					setState(753);
					member();
					}
				}

				setState(762);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__18 || _la==NL) {
					{
					{
					setState(756);
					_la = _input.LA(1);
					if ( !(_la==T__18 || _la==NL) ) {
					_errHandler.recoverInline(this);
					}
					else {
						if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
						_errHandler.reportMatch(this);
						consume();
					}
					setState(758);
					_errHandler.sync(this);
					_la = _input.LA(1);
					if ((((_la) & ~0x3f) == 0 && ((1L << _la) & 9218867679630452734L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) {
						{
						setState(757);
						member();
						}
					}

					}
					}
					setState(764);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(765);
				match(T__36);
				setState(768);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__38) {
					{
					setState(766);
					match(T__38);
					setState(767);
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
			case T__48:
			case T__49:
			case T__50:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__59:
			case T__60:
			case T__61:
			case T__64:
			case T__65:
			case T__66:
			case T__68:
			case T__69:
			case T__70:
			case T__71:
			case T__72:
			case T__73:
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
			case T__90:
			case T__91:
			case T__93:
			case T__94:
			case T__100:
			case T__103:
			case T__107:
			case T__108:
			case NUMBER:
			case LABEL:
			case NAME:
			case VARIABLE:
			case IE:
			case STRING:
				enterOuterAlt(_localctx, 2);
				{
				setState(770);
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
			setState(773);
			disjunction();
			setState(776);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__98) {
				{
				setState(774);
				match(T__98);
				setState(775);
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
			setState(778);
			conjunction();
			setState(783);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__99) {
				{
				{
				setState(779);
				match(T__99);
				setState(780);
				conjunction();
				}
				}
				setState(785);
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
			setState(786);
			negation();
			setState(791);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__67) {
				{
				{
				setState(787);
				match(T__67);
				setState(788);
				negation();
				}
				}
				setState(793);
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
			setState(795);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__100) {
				{
				setState(794);
				((NegationContext)_localctx).not = match(T__100);
				}
			}

			setState(797);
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
			setState(799);
			primary();
			setState(802);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__10 || _la==T__101) {
				{
				setState(800);
				((ComparisonContext)_localctx).operator = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__10 || _la==T__101) ) {
					((ComparisonContext)_localctx).operator = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(801);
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
			setState(862);
			_errHandler.sync(this);
			switch ( getInterpreter().adaptivePredict(_input,138,_ctx) ) {
			case 1:
				_localctx = new TextPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 1);
				{
				setState(804);
				match(STRING);
				}
				break;
			case 2:
				_localctx = new NumberPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 2);
				{
				setState(805);
				match(NUMBER);
				}
				break;
			case 3:
				_localctx = new GroupPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 3);
				{
				setState(806);
				match(T__28);
				setState(807);
				expression();
				setState(808);
				match(T__29);
				}
				break;
			case 4:
				_localctx = new AllocationPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 4);
				{
				setState(810);
				match(T__88);
				setState(811);
				name();
				}
				break;
			case 5:
				_localctx = new FunctionPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 5);
				{
				setState(812);
				name();
				setState(813);
				match(T__28);
				setState(822);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if ((((_la) & ~0x3f) == 0 && ((1L << _la) & -4504287967975426L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 4354686400330743L) != 0)) {
					{
					setState(814);
					expression();
					setState(819);
					_errHandler.sync(this);
					_la = _input.LA(1);
					while (_la==T__18) {
						{
						{
						setState(815);
						match(T__18);
						setState(816);
						expression();
						}
						}
						setState(821);
						_errHandler.sync(this);
						_la = _input.LA(1);
					}
					}
				}

				setState(824);
				match(T__29);
				}
				break;
			case 6:
				_localctx = new TestPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 6);
				{
				setState(826);
				name();
				setState(827);
				match(T__102);
				setState(829);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__100) {
					{
					setState(828);
					((TestPrimaryContext)_localctx).not = match(T__100);
					}
				}

				setState(831);
				word();
				setState(836);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__11) {
					{
					{
					setState(832);
					match(T__11);
					setState(833);
					word();
					}
					}
					setState(838);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				}
				break;
			case 7:
				_localctx = new QueryPrimaryContext(_localctx);
				enterOuterAlt(_localctx, 7);
				{
				setState(839);
				((QueryPrimaryContext)_localctx).node = name();
				setState(840);
				((QueryPrimaryContext)_localctx).kind = _input.LT(1);
				_la = _input.LA(1);
				if ( !(_la==T__68 || _la==T__103) ) {
					((QueryPrimaryContext)_localctx).kind = (Token)_errHandler.recoverInline(this);
				}
				else {
					if ( _input.LA(1)==Token.EOF ) matchedEOF = true;
					_errHandler.reportMatch(this);
					consume();
				}
				setState(841);
				((QueryPrimaryContext)_localctx).id = name();
				}
				break;
			case 8:
				_localctx = new ReferencePrimaryContext(_localctx);
				enterOuterAlt(_localctx, 8);
				{
				setState(851);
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
				case T__48:
				case T__49:
				case T__50:
				case T__52:
				case T__53:
				case T__54:
				case T__55:
				case T__56:
				case T__57:
				case T__58:
				case T__59:
				case T__60:
				case T__61:
				case T__64:
				case T__65:
				case T__66:
				case T__68:
				case T__69:
				case T__70:
				case T__71:
				case T__72:
				case T__73:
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
				case T__89:
				case T__90:
				case T__91:
				case T__93:
				case T__94:
				case T__103:
				case T__107:
				case T__108:
				case LABEL:
				case NAME:
					{
					setState(846);
					_errHandler.sync(this);
					switch ( getInterpreter().adaptivePredict(_input,134,_ctx) ) {
					case 1:
						{
						setState(843);
						((ReferencePrimaryContext)_localctx).node = name();
						setState(844);
						match(T__21);
						}
						break;
					}
					setState(848);
					((ReferencePrimaryContext)_localctx).field = name();
					}
					break;
				case IE:
					{
					setState(849);
					match(IE);
					}
					break;
				case VARIABLE:
					{
					setState(850);
					match(VARIABLE);
					}
					break;
				default:
					throw new NoViableAltException(this);
				}
				setState(856);
				_errHandler.sync(this);
				_la = _input.LA(1);
				while (_la==T__104 || _la==T__105) {
					{
					{
					setState(853);
					segment();
					}
					}
					setState(858);
					_errHandler.sync(this);
					_la = _input.LA(1);
				}
				setState(860);
				_errHandler.sync(this);
				_la = _input.LA(1);
				if (_la==T__51) {
					{
					setState(859);
					((ReferencePrimaryContext)_localctx).optional = match(T__51);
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
			setState(864);
			target();
			setState(868);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__51:
				{
				setState(865);
				((MemberContext)_localctx).optional = match(T__51);
				}
				break;
			case T__10:
				{
				setState(866);
				match(T__10);
				setState(867);
				expression();
				}
				break;
			case T__18:
			case T__36:
			case T__95:
			case NL:
				break;
			default:
				break;
			}
			setState(871);
			_errHandler.sync(this);
			_la = _input.LA(1);
			if (_la==T__95) {
				{
				setState(870);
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
			setState(873);
			name();
			setState(877);
			_errHandler.sync(this);
			_la = _input.LA(1);
			while (_la==T__104 || _la==T__105) {
				{
				{
				setState(874);
				segment();
				}
				}
				setState(879);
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
			setState(886);
			_errHandler.sync(this);
			switch (_input.LA(1)) {
			case T__104:
				enterOuterAlt(_localctx, 1);
				{
				setState(880);
				match(T__104);
				setState(881);
				name();
				}
				break;
			case T__105:
				enterOuterAlt(_localctx, 2);
				{
				setState(882);
				match(T__105);
				setState(883);
				expression();
				setState(884);
				match(T__106);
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
			setState(888);
			match(NUMBER);
			setState(889);
			((DurationContext)_localctx).unit = _input.LT(1);
			_la = _input.LA(1);
			if ( !(_la==T__107 || _la==T__108) ) {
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
			setState(892); 
			_errHandler.sync(this);
			_la = _input.LA(1);
			do {
				{
				{
				setState(891);
				match(STRING);
				}
				}
				setState(894); 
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
			setState(896);
			_la = _input.LA(1);
			if ( !(((((_la - 110)) & ~0x3f) == 0 && ((1L << (_la - 110)) & 7L) != 0)) ) {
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
			setState(900);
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
			case T__48:
			case T__49:
			case T__50:
			case T__52:
			case T__53:
			case T__54:
			case T__55:
			case T__56:
			case T__57:
			case T__58:
			case T__59:
			case T__60:
			case T__61:
			case T__64:
			case T__65:
			case T__66:
			case T__68:
			case T__69:
			case T__70:
			case T__71:
			case T__72:
			case T__73:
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
			case T__89:
			case T__90:
			case T__91:
			case T__93:
			case T__94:
			case T__103:
			case T__107:
			case T__108:
			case LABEL:
			case NAME:
				enterOuterAlt(_localctx, 1);
				{
				setState(898);
				name();
				}
				break;
			case NUMBER:
				enterOuterAlt(_localctx, 2);
				{
				setState(899);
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
			setState(902);
			_la = _input.LA(1);
			if ( !((((_la) & ~0x3f) == 0 && ((1L << _la) & 9218867679630452734L) != 0) || ((((_la - 65)) & ~0x3f) == 0 && ((1L << (_la - 65)) & 378783618038775L) != 0)) ) {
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
		"\u0004\u0001x\u0389\u0002\u0000\u0007\u0000\u0002\u0001\u0007\u0001\u0002"+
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
		"\u0001\u0007\u0001\u0007\u0001\u0007\u0001\u0007\u0001\u0007\u0003\u0007"+
		"\u017e\b\u0007\u0001\u0007\u0003\u0007\u0181\b\u0007\u0001\b\u0001\b\u0003"+
		"\b\u0185\b\b\u0001\b\u0001\b\u0001\b\u0001\b\u0005\b\u018b\b\b\n\b\f\b"+
		"\u018e\t\b\u0003\b\u0190\b\b\u0001\b\u0001\b\u0001\b\u0003\b\u0195\b\b"+
		"\u0003\b\u0197\b\b\u0001\t\u0001\t\u0003\t\u019b\b\t\u0001\t\u0001\t\u0003"+
		"\t\u019f\b\t\u0001\n\u0001\n\u0001\n\u0003\n\u01a4\b\n\u0001\u000b\u0001"+
		"\u000b\u0001\u000b\u0001\u000b\u0005\u000b\u01aa\b\u000b\n\u000b\f\u000b"+
		"\u01ad\t\u000b\u0001\u000b\u0003\u000b\u01b0\b\u000b\u0001\u000b\u0001"+
		"\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001"+
		"\u000b\u0003\u000b\u01ba\b\u000b\u0001\u000b\u0003\u000b\u01bd\b\u000b"+
		"\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0001\u000b\u0003\u000b"+
		"\u01c4\b\u000b\u0003\u000b\u01c6\b\u000b\u0001\f\u0001\f\u0003\f\u01ca"+
		"\b\f\u0001\f\u0001\f\u0003\f\u01ce\b\f\u0005\f\u01d0\b\f\n\f\f\f\u01d3"+
		"\t\f\u0001\f\u0001\f\u0001\r\u0003\r\u01d8\b\r\u0001\r\u0001\r\u0003\r"+
		"\u01dc\b\r\u0001\r\u0003\r\u01df\b\r\u0001\r\u0003\r\u01e2\b\r\u0001\r"+
		"\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001"+
		"\r\u0001\r\u0001\r\u0001\r\u0005\r\u01f1\b\r\n\r\f\r\u01f4\t\r\u0001\r"+
		"\u0001\r\u0003\r\u01f8\b\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001"+
		"\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0004\r\u0205\b\r\u000b\r\f"+
		"\r\u0206\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001\r\u0001"+
		"\r\u0001\r\u0001\r\u0003\r\u0213\b\r\u0003\r\u0215\b\r\u0003\r\u0217\b"+
		"\r\u0001\u000e\u0001\u000e\u0001\u000e\u0004\u000e\u021c\b\u000e\u000b"+
		"\u000e\f\u000e\u021d\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u0223"+
		"\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u0229"+
		"\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001"+
		"\u000e\u0001\u000e\u0001\u000e\u0004\u000e\u0233\b\u000e\u000b\u000e\f"+
		"\u000e\u0234\u0001\u000e\u0001\u000e\u0001\u000e\u0003\u000e\u023a\b\u000e"+
		"\u0003\u000e\u023c\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e"+
		"\u0001\u000e\u0001\u000e\u0001\u000e\u0005\u000e\u0245\b\u000e\n\u000e"+
		"\f\u000e\u0248\t\u000e\u0003\u000e\u024a\b\u000e\u0001\u000e\u0003\u000e"+
		"\u024d\b\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0001\u000e\u0005\u000e"+
		"\u0253\b\u000e\n\u000e\f\u000e\u0256\t\u000e\u0003\u000e\u0258\b\u000e"+
		"\u0003\u000e\u025a\b\u000e\u0001\u000f\u0001\u000f\u0003\u000f\u025e\b"+
		"\u000f\u0001\u000f\u0001\u000f\u0001\u000f\u0001\u0010\u0001\u0010\u0003"+
		"\u0010\u0265\b\u0010\u0001\u0010\u0001\u0010\u0003\u0010\u0269\b\u0010"+
		"\u0005\u0010\u026b\b\u0010\n\u0010\f\u0010\u026e\t\u0010\u0001\u0010\u0001"+
		"\u0010\u0001\u0011\u0001\u0011\u0004\u0011\u0274\b\u0011\u000b\u0011\f"+
		"\u0011\u0275\u0001\u0011\u0001\u0011\u0001\u0011\u0001\u0011\u0005\u0011"+
		"\u027c\b\u0011\n\u0011\f\u0011\u027f\t\u0011\u0001\u0011\u0003\u0011\u0282"+
		"\b\u0011\u0001\u0011\u0001\u0011\u0001\u0011\u0003\u0011\u0287\b\u0011"+
		"\u0001\u0011\u0001\u0011\u0003\u0011\u028b\b\u0011\u0001\u0011\u0003\u0011"+
		"\u028e\b\u0011\u0001\u0011\u0003\u0011\u0291\b\u0011\u0001\u0011\u0001"+
		"\u0011\u0001\u0011\u0003\u0011\u0296\b\u0011\u0001\u0011\u0003\u0011\u0299"+
		"\b\u0011\u0001\u0012\u0001\u0012\u0001\u0012\u0001\u0013\u0001\u0013\u0003"+
		"\u0013\u02a0\b\u0013\u0001\u0013\u0001\u0013\u0003\u0013\u02a4\b\u0013"+
		"\u0005\u0013\u02a6\b\u0013\n\u0013\f\u0013\u02a9\t\u0013\u0001\u0013\u0001"+
		"\u0013\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0003\u0014\u02b1"+
		"\b\u0014\u0001\u0014\u0003\u0014\u02b4\b\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0001\u0014\u0003\u0014\u02ba\b\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0001\u0014\u0005\u0014\u02c0\b\u0014\n\u0014\f\u0014\u02c3"+
		"\t\u0014\u0001\u0014\u0003\u0014\u02c6\b\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0003\u0014"+
		"\u02cf\b\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014\u0001\u0014"+
		"\u0001\u0014\u0003\u0014\u02d7\b\u0014\u0003\u0014\u02d9\b\u0014\u0003"+
		"\u0014\u02db\b\u0014\u0001\u0015\u0001\u0015\u0001\u0015\u0001\u0016\u0001"+
		"\u0016\u0001\u0016\u0001\u0016\u0001\u0016\u0001\u0016\u0001\u0016\u0001"+
		"\u0016\u0001\u0016\u0001\u0016\u0005\u0016\u02ea\b\u0016\n\u0016\f\u0016"+
		"\u02ed\t\u0016\u0003\u0016\u02ef\b\u0016\u0001\u0017\u0001\u0017\u0003"+
		"\u0017\u02f3\b\u0017\u0001\u0017\u0001\u0017\u0003\u0017\u02f7\b\u0017"+
		"\u0005\u0017\u02f9\b\u0017\n\u0017\f\u0017\u02fc\t\u0017\u0001\u0017\u0001"+
		"\u0017\u0001\u0017\u0003\u0017\u0301\b\u0017\u0001\u0017\u0003\u0017\u0304"+
		"\b\u0017\u0001\u0018\u0001\u0018\u0001\u0018\u0003\u0018\u0309\b\u0018"+
		"\u0001\u0019\u0001\u0019\u0001\u0019\u0005\u0019\u030e\b\u0019\n\u0019"+
		"\f\u0019\u0311\t\u0019\u0001\u001a\u0001\u001a\u0001\u001a\u0005\u001a"+
		"\u0316\b\u001a\n\u001a\f\u001a\u0319\t\u001a\u0001\u001b\u0003\u001b\u031c"+
		"\b\u001b\u0001\u001b\u0001\u001b\u0001\u001c\u0001\u001c\u0001\u001c\u0003"+
		"\u001c\u0323\b\u001c\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0001\u001d\u0005\u001d\u0332\b\u001d\n\u001d\f\u001d"+
		"\u0335\t\u001d\u0003\u001d\u0337\b\u001d\u0001\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0001\u001d\u0003\u001d\u033e\b\u001d\u0001\u001d\u0001"+
		"\u001d\u0001\u001d\u0005\u001d\u0343\b\u001d\n\u001d\f\u001d\u0346\t\u001d"+
		"\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d\u0001\u001d"+
		"\u0001\u001d\u0003\u001d\u034f\b\u001d\u0001\u001d\u0001\u001d\u0001\u001d"+
		"\u0003\u001d\u0354\b\u001d\u0001\u001d\u0005\u001d\u0357\b\u001d\n\u001d"+
		"\f\u001d\u035a\t\u001d\u0001\u001d\u0003\u001d\u035d\b\u001d\u0003\u001d"+
		"\u035f\b\u001d\u0001\u001e\u0001\u001e\u0001\u001e\u0001\u001e\u0003\u001e"+
		"\u0365\b\u001e\u0001\u001e\u0003\u001e\u0368\b\u001e\u0001\u001f\u0001"+
		"\u001f\u0005\u001f\u036c\b\u001f\n\u001f\f\u001f\u036f\t\u001f\u0001 "+
		"\u0001 \u0001 \u0001 \u0001 \u0001 \u0003 \u0377\b \u0001!\u0001!\u0001"+
		"!\u0001\"\u0004\"\u037d\b\"\u000b\"\f\"\u037e\u0001#\u0001#\u0001$\u0001"+
		"$\u0003$\u0385\b$\u0001%\u0001%\u0001%\u0000\u0000&\u0000\u0002\u0004"+
		"\u0006\b\n\f\u000e\u0010\u0012\u0014\u0016\u0018\u001a\u001c\u001e \""+
		"$&(*,.02468:<>@BDFHJ\u0000\u0013\u0001\u0000\u0002\u0003\u0001\u0000\u0004"+
		"\u0007\u0002\u0000nntt\u0001\u0000\u001b\u001c\u0001\u00009:\u0001\u0000"+
		"HI\u0001\u0000NP\u0001\u0000RS\u0001\u0000UV\u0003\u0000\u0004\u0005X"+
		"X[[\u0002\u0000\u000b\u000b]]\u0001\u0000^_\u0002\u0000\u001f\u001fFF"+
		"\u0002\u0000\u0013\u0013uu\u0002\u0000\u000b\u000bff\u0002\u0000EEhh\u0001"+
		"\u0000lm\u0001\u0000np\u0012\u0000\u0001\n\r\u0011\u0014\u0015\u0017\u0019"+
		"\u001b\u001c\u001f#&&(35>ACEJLXZ\\^_hhlmooqq\u0423\u0000O\u0001\u0000"+
		"\u0000\u0000\u0002h\u0001\u0000\u0000\u0000\u0004u\u0001\u0000\u0000\u0000"+
		"\u0006\u0082\u0001\u0000\u0000\u0000\b\u008d\u0001\u0000\u0000\u0000\n"+
		"\u016c\u0001\u0000\u0000\u0000\f\u016e\u0001\u0000\u0000\u0000\u000e\u0180"+
		"\u0001\u0000\u0000\u0000\u0010\u0196\u0001\u0000\u0000\u0000\u0012\u019a"+
		"\u0001\u0000\u0000\u0000\u0014\u01a0\u0001\u0000\u0000\u0000\u0016\u01c5"+
		"\u0001\u0000\u0000\u0000\u0018\u01c7\u0001\u0000\u0000\u0000\u001a\u0216"+
		"\u0001\u0000\u0000\u0000\u001c\u0259\u0001\u0000\u0000\u0000\u001e\u025d"+
		"\u0001\u0000\u0000\u0000 \u0262\u0001\u0000\u0000\u0000\"\u0298\u0001"+
		"\u0000\u0000\u0000$\u029a\u0001\u0000\u0000\u0000&\u029d\u0001\u0000\u0000"+
		"\u0000(\u02da\u0001\u0000\u0000\u0000*\u02dc\u0001\u0000\u0000\u0000,"+
		"\u02ee\u0001\u0000\u0000\u0000.\u0303\u0001\u0000\u0000\u00000\u0305\u0001"+
		"\u0000\u0000\u00002\u030a\u0001\u0000\u0000\u00004\u0312\u0001\u0000\u0000"+
		"\u00006\u031b\u0001\u0000\u0000\u00008\u031f\u0001\u0000\u0000\u0000:"+
		"\u035e\u0001\u0000\u0000\u0000<\u0360\u0001\u0000\u0000\u0000>\u0369\u0001"+
		"\u0000\u0000\u0000@\u0376\u0001\u0000\u0000\u0000B\u0378\u0001\u0000\u0000"+
		"\u0000D\u037c\u0001\u0000\u0000\u0000F\u0380\u0001\u0000\u0000\u0000H"+
		"\u0384\u0001\u0000\u0000\u0000J\u0386\u0001\u0000\u0000\u0000LN\u0005"+
		"u\u0000\u0000ML\u0001\u0000\u0000\u0000NQ\u0001\u0000\u0000\u0000OM\u0001"+
		"\u0000\u0000\u0000OP\u0001\u0000\u0000\u0000PR\u0001\u0000\u0000\u0000"+
		"QO\u0001\u0000\u0000\u0000RS\u0005\u0001\u0000\u0000SU\u0005n\u0000\u0000"+
		"TV\u0005u\u0000\u0000UT\u0001\u0000\u0000\u0000VW\u0001\u0000\u0000\u0000"+
		"WU\u0001\u0000\u0000\u0000WX\u0001\u0000\u0000\u0000XY\u0001\u0000\u0000"+
		"\u0000Y`\u0003\u0006\u0003\u0000Z\\\u0005u\u0000\u0000[]\u0003\n\u0005"+
		"\u0000\\[\u0001\u0000\u0000\u0000\\]\u0001\u0000\u0000\u0000]_\u0001\u0000"+
		"\u0000\u0000^Z\u0001\u0000\u0000\u0000_b\u0001\u0000\u0000\u0000`^\u0001"+
		"\u0000\u0000\u0000`a\u0001\u0000\u0000\u0000ac\u0001\u0000\u0000\u0000"+
		"b`\u0001\u0000\u0000\u0000cd\u0005\u0000\u0000\u0001d\u0001\u0001\u0000"+
		"\u0000\u0000eg\u0005u\u0000\u0000fe\u0001\u0000\u0000\u0000gj\u0001\u0000"+
		"\u0000\u0000hf\u0001\u0000\u0000\u0000hi\u0001\u0000\u0000\u0000ik\u0001"+
		"\u0000\u0000\u0000jh\u0001\u0000\u0000\u0000ko\u0003,\u0016\u0000ln\u0005"+
		"u\u0000\u0000ml\u0001\u0000\u0000\u0000nq\u0001\u0000\u0000\u0000om\u0001"+
		"\u0000\u0000\u0000op\u0001\u0000\u0000\u0000pr\u0001\u0000\u0000\u0000"+
		"qo\u0001\u0000\u0000\u0000rs\u0005\u0000\u0000\u0001s\u0003\u0001\u0000"+
		"\u0000\u0000tv\u0003(\u0014\u0000ut\u0001\u0000\u0000\u0000uv\u0001\u0000"+
		"\u0000\u0000v}\u0001\u0000\u0000\u0000wy\u0005u\u0000\u0000xz\u0003(\u0014"+
		"\u0000yx\u0001\u0000\u0000\u0000yz\u0001\u0000\u0000\u0000z|\u0001\u0000"+
		"\u0000\u0000{w\u0001\u0000\u0000\u0000|\u007f\u0001\u0000\u0000\u0000"+
		"}{\u0001\u0000\u0000\u0000}~\u0001\u0000\u0000\u0000~\u0080\u0001\u0000"+
		"\u0000\u0000\u007f}\u0001\u0000\u0000\u0000\u0080\u0081\u0005\u0000\u0000"+
		"\u0001\u0081\u0005\u0001\u0000\u0000\u0000\u0082\u0083\u0007\u0000\u0000"+
		"\u0000\u0083\u0085\u0003J%\u0000\u0084\u0086\u0005t\u0000\u0000\u0085"+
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
		"t\u0000\u0000\u00b8\u00ba\u0003B!\u0000\u00b9\u00bb\u0003D\"\u0000\u00ba"+
		"\u00b9\u0001\u0000\u0000\u0000\u00ba\u00bb\u0001\u0000\u0000\u0000\u00bb"+
		"\u016d\u0001\u0000\u0000\u0000\u00bc\u00bd\u0005\u000f\u0000\u0000\u00bd"+
		"\u00be\u0005r\u0000\u0000\u00be\u00bf\u0005\u000b\u0000\u0000\u00bf\u016d"+
		"\u0003,\u0016\u0000\u00c0\u00c1\u0005\u0010\u0000\u0000\u00c1\u00c2\u0003"+
		"D\"\u0000\u00c2\u00c3\u0003*\u0015\u0000\u00c3\u016d\u0001\u0000\u0000"+
		"\u0000\u00c4\u00c5\u0005\u0011\u0000\u0000\u00c5\u00c6\u0003J%\u0000\u00c6"+
		"\u00c8\u0005t\u0000\u0000\u00c7\u00c9\u0003D\"\u0000\u00c8\u00c7\u0001"+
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
		"\u0005t\u0000\u0000\u00de\u00dd\u0001\u0000\u0000\u0000\u00de\u00df\u0001"+
		"\u0000\u0000\u0000\u00df\u00e2\u0001\u0000\u0000\u0000\u00e0\u00e1\u0005"+
		"\u0017\u0000\u0000\u00e1\u00e3\u0005t\u0000\u0000\u00e2\u00e0\u0001\u0000"+
		"\u0000\u0000\u00e2\u00e3\u0001\u0000\u0000\u0000\u00e3\u00ea\u0001\u0000"+
		"\u0000\u0000\u00e4\u00e5\u0005\u0018\u0000\u0000\u00e5\u00e6\u0005\u0019"+
		"\u0000\u0000\u00e6\u00e7\u0003J%\u0000\u00e7\u00e8\u0005\u001a\u0000\u0000"+
		"\u00e8\u00e9\u0003,\u0016\u0000\u00e9\u00eb\u0001\u0000\u0000\u0000\u00ea"+
		"\u00e4\u0001\u0000\u0000\u0000\u00ea\u00eb\u0001\u0000\u0000\u0000\u00eb"+
		"\u00ed\u0001\u0000\u0000\u0000\u00ec\u00ee\u0003*\u0015\u0000\u00ed\u00ec"+
		"\u0001\u0000\u0000\u0000\u00ed\u00ee\u0001\u0000\u0000\u0000\u00ee\u016d"+
		"\u0001\u0000\u0000\u0000\u00ef\u00f0\u0007\u0003\u0000\u0000\u00f0\u00f2"+
		"\u0003J%\u0000\u00f1\u00f3\u0005t\u0000\u0000\u00f2\u00f1\u0001\u0000"+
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
		"\u0000\u0000\u0000\u0116\u0118\u0005u\u0000\u0000\u0117\u0119\u0003\u0016"+
		"\u000b\u0000\u0118\u0117\u0001\u0000\u0000\u0000\u0118\u0119\u0001\u0000"+
		"\u0000\u0000\u0119\u011b\u0001\u0000\u0000\u0000\u011a\u0116\u0001\u0000"+
		"\u0000\u0000\u011b\u011e\u0001\u0000\u0000\u0000\u011c\u011a\u0001\u0000"+
		"\u0000\u0000\u011c\u011d\u0001\u0000\u0000\u0000\u011d\u011f\u0001\u0000"+
		"\u0000\u0000\u011e\u011c\u0001\u0000\u0000\u0000\u011f\u016d\u0005%\u0000"+
		"\u0000\u0120\u0121\u0005&\u0000\u0000\u0121\u0122\u0003J%\u0000\u0122"+
		"\u0123\u0005\'\u0000\u0000\u0123\u0124\u0003\u0014\n\u0000\u0124\u0125"+
		"\u0005\u0017\u0000\u0000\u0125\u0126\u0005t\u0000\u0000\u0126\u0128\u0003"+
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
		"\u0005t\u0000\u0000\u0146\u0147\u0005*\u0000\u0000\u0147\u0149\u0003J"+
		"%\u0000\u0148\u0146\u0001\u0000\u0000\u0000\u0148\u0149\u0001\u0000\u0000"+
		"\u0000\u0149\u014b\u0001\u0000\u0000\u0000\u014a\u014c\u0003D\"\u0000"+
		"\u014b\u014a\u0001\u0000\u0000\u0000\u014b\u014c\u0001\u0000\u0000\u0000"+
		"\u014c\u0157\u0001\u0000\u0000\u0000\u014d\u014e\u0005.\u0000\u0000\u014e"+
		"\u014f\u0005\u0019\u0000\u0000\u014f\u0154\u0005t\u0000\u0000\u0150\u0151"+
		"\u0005\f\u0000\u0000\u0151\u0153\u0005t\u0000\u0000\u0152\u0150\u0001"+
		"\u0000\u0000\u0000\u0153\u0156\u0001\u0000\u0000\u0000\u0154\u0152\u0001"+
		"\u0000\u0000\u0000\u0154\u0155\u0001\u0000\u0000\u0000\u0155\u0158\u0001"+
		"\u0000\u0000\u0000\u0156\u0154\u0001\u0000\u0000\u0000\u0157\u014d\u0001"+
		"\u0000\u0000\u0000\u0157\u0158\u0001\u0000\u0000\u0000\u0158\u016d\u0001"+
		"\u0000\u0000\u0000\u0159\u015a\u0005/\u0000\u0000\u015a\u015d\u0005s\u0000"+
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
		"t\u0000\u0000\u0176\u0174\u0001\u0000\u0000\u0000\u0176\u0175\u0001\u0000"+
		"\u0000\u0000\u0177\u0181\u0001\u0000\u0000\u0000\u0178\u0179\u0005!\u0000"+
		"\u0000\u0179\u017a\u00051\u0000\u0000\u017a\u0181\u0005t\u0000\u0000\u017b"+
		"\u017d\u00052\u0000\u0000\u017c\u017e\u00053\u0000\u0000\u017d\u017c\u0001"+
		"\u0000\u0000\u0000\u017d\u017e\u0001\u0000\u0000\u0000\u017e\u017f\u0001"+
		"\u0000\u0000\u0000\u017f\u0181\u0005t\u0000\u0000\u0180\u0172\u0001\u0000"+
		"\u0000\u0000\u0180\u0178\u0001\u0000\u0000\u0000\u0180\u017b\u0001\u0000"+
		"\u0000\u0000\u0181\u000f\u0001\u0000\u0000\u0000\u0182\u0184\u0003J%\u0000"+
		"\u0183\u0185\u00054\u0000\u0000\u0184\u0183\u0001\u0000\u0000\u0000\u0184"+
		"\u0185\u0001\u0000\u0000\u0000\u0185\u018f\u0001\u0000\u0000\u0000\u0186"+
		"\u0187\u0005\u0016\u0000\u0000\u0187\u018c\u0003J%\u0000\u0188\u0189\u0005"+
		"\f\u0000\u0000\u0189\u018b\u0003J%\u0000\u018a\u0188\u0001\u0000\u0000"+
		"\u0000\u018b\u018e\u0001\u0000\u0000\u0000\u018c\u018a\u0001\u0000\u0000"+
		"\u0000\u018c\u018d\u0001\u0000\u0000\u0000\u018d\u0190\u0001\u0000\u0000"+
		"\u0000\u018e\u018c\u0001\u0000\u0000\u0000\u018f\u0186\u0001\u0000\u0000"+
		"\u0000\u018f\u0190\u0001\u0000\u0000\u0000\u0190\u0197\u0001\u0000\u0000"+
		"\u0000\u0191\u0194\u0005r\u0000\u0000\u0192\u0193\u0005\u000b\u0000\u0000"+
		"\u0193\u0195\u0003,\u0016\u0000\u0194\u0192\u0001\u0000\u0000\u0000\u0194"+
		"\u0195\u0001\u0000\u0000\u0000\u0195\u0197\u0001\u0000\u0000\u0000\u0196"+
		"\u0182\u0001\u0000\u0000\u0000\u0196\u0191\u0001\u0000\u0000\u0000\u0197"+
		"\u0011\u0001\u0000\u0000\u0000\u0198\u0199\u0005\u0004\u0000\u0000\u0199"+
		"\u019b\u0005t\u0000\u0000\u019a\u0198\u0001\u0000\u0000\u0000\u019a\u019b"+
		"\u0001\u0000\u0000\u0000\u019b\u019e\u0001\u0000\u0000\u0000\u019c\u019d"+
		"\u0005\u0005\u0000\u0000\u019d\u019f\u0005t\u0000\u0000\u019e\u019c\u0001"+
		"\u0000\u0000\u0000\u019e\u019f\u0001\u0000\u0000\u0000\u019f\u0013\u0001"+
		"\u0000\u0000\u0000\u01a0\u01a3\u0003J%\u0000\u01a1\u01a2\u0005\u0016\u0000"+
		"\u0000\u01a2\u01a4\u0003J%\u0000\u01a3\u01a1\u0001\u0000\u0000\u0000\u01a3"+
		"\u01a4\u0001\u0000\u0000\u0000\u01a4\u0015\u0001\u0000\u0000\u0000\u01a5"+
		"\u01a6\u00055\u0000\u0000\u01a6\u01ab\u0003\u0014\n\u0000\u01a7\u01a8"+
		"\u0005\u0013\u0000\u0000\u01a8\u01aa\u0003\u0014\n\u0000\u01a9\u01a7\u0001"+
		"\u0000\u0000\u0000\u01aa\u01ad\u0001\u0000\u0000\u0000\u01ab\u01a9\u0001"+
		"\u0000\u0000\u0000\u01ab\u01ac\u0001\u0000\u0000\u0000\u01ac\u01af\u0001"+
		"\u0000\u0000\u0000\u01ad\u01ab\u0001\u0000\u0000\u0000\u01ae\u01b0\u0003"+
		"*\u0015\u0000\u01af\u01ae\u0001\u0000\u0000\u0000\u01af\u01b0\u0001\u0000"+
		"\u0000\u0000\u01b0\u01c6\u0001\u0000\u0000\u0000\u01b1\u01b2\u00056\u0000"+
		"\u0000\u01b2\u01b9\u00057\u0000\u0000\u01b3\u01b4\u00058\u0000\u0000\u01b4"+
		"\u01ba\u0003J%\u0000\u01b5\u01b6\u0007\u0004\u0000\u0000\u01b6\u01b7\u0005"+
		"\u0017\u0000\u0000\u01b7\u01ba\u0003J%\u0000\u01b8\u01ba\u0005;\u0000"+
		"\u0000\u01b9\u01b3\u0001\u0000\u0000\u0000\u01b9\u01b5\u0001\u0000\u0000"+
		"\u0000\u01b9\u01b8\u0001\u0000\u0000\u0000\u01ba\u01bc\u0001\u0000\u0000"+
		"\u0000\u01bb\u01bd\u0003*\u0015\u0000\u01bc\u01bb\u0001\u0000\u0000\u0000"+
		"\u01bc\u01bd\u0001\u0000\u0000\u0000\u01bd\u01c6\u0001\u0000\u0000\u0000"+
		"\u01be\u01bf\u0005<\u0000\u0000\u01bf\u01c0\u0003D\"\u0000\u01c0\u01c1"+
		"\u0005\u0016\u0000\u0000\u01c1\u01c3\u0003,\u0016\u0000\u01c2\u01c4\u0003"+
		"*\u0015\u0000\u01c3\u01c2\u0001\u0000\u0000\u0000\u01c3\u01c4\u0001\u0000"+
		"\u0000\u0000\u01c4\u01c6\u0001\u0000\u0000\u0000\u01c5\u01a5\u0001\u0000"+
		"\u0000\u0000\u01c5\u01b1\u0001\u0000\u0000\u0000\u01c5\u01be\u0001\u0000"+
		"\u0000\u0000\u01c6\u0017\u0001\u0000\u0000\u0000\u01c7\u01c9\u0005$\u0000"+
		"\u0000\u01c8\u01ca\u0003\u001a\r\u0000\u01c9\u01c8\u0001\u0000\u0000\u0000"+
		"\u01c9\u01ca\u0001\u0000\u0000\u0000\u01ca\u01d1\u0001\u0000\u0000\u0000"+
		"\u01cb\u01cd\u0005u\u0000\u0000\u01cc\u01ce\u0003\u001a\r\u0000\u01cd"+
		"\u01cc\u0001\u0000\u0000\u0000\u01cd\u01ce\u0001\u0000\u0000\u0000\u01ce"+
		"\u01d0\u0001\u0000\u0000\u0000\u01cf\u01cb\u0001\u0000\u0000\u0000\u01d0"+
		"\u01d3\u0001\u0000\u0000\u0000\u01d1\u01cf\u0001\u0000\u0000\u0000\u01d1"+
		"\u01d2\u0001\u0000\u0000\u0000\u01d2\u01d4\u0001\u0000\u0000\u0000\u01d3"+
		"\u01d1\u0001\u0000\u0000\u0000\u01d4\u01d5\u0005%\u0000\u0000\u01d5\u0019"+
		"\u0001\u0000\u0000\u0000\u01d6\u01d8\u0003F#\u0000\u01d7\u01d6\u0001\u0000"+
		"\u0000\u0000\u01d7\u01d8\u0001\u0000\u0000\u0000\u01d8\u01d9\u0001\u0000"+
		"\u0000\u0000\u01d9\u01db\u0003\u001c\u000e\u0000\u01da\u01dc\u0003*\u0015"+
		"\u0000\u01db\u01da\u0001\u0000\u0000\u0000\u01db\u01dc\u0001\u0000\u0000"+
		"\u0000\u01dc\u01de\u0001\u0000\u0000\u0000\u01dd\u01df\u0003 \u0010\u0000"+
		"\u01de\u01dd\u0001\u0000\u0000\u0000\u01de\u01df\u0001\u0000\u0000\u0000"+
		"\u01df\u0217\u0001\u0000\u0000\u0000\u01e0\u01e2\u0005=\u0000\u0000\u01e1"+
		"\u01e0\u0001\u0000\u0000\u0000\u01e1\u01e2\u0001\u0000\u0000\u0000\u01e2"+
		"\u01e3\u0001\u0000\u0000\u0000\u01e3\u01e4\u0005>\u0000\u0000\u01e4\u01e5"+
		"\u0003J%\u0000\u01e5\u01e6\u0003\u0012\t\u0000\u01e6\u01e7\u0003\u0018"+
		"\f\u0000\u01e7\u0217\u0001\u0000\u0000\u0000\u01e8\u01e9\u0005?\u0000"+
		"\u0000\u01e9\u01ea\u0003,\u0016\u0000\u01ea\u01f2\u0003\u0018\f\u0000"+
		"\u01eb\u01ec\u0005@\u0000\u0000\u01ec\u01ed\u0005?\u0000\u0000\u01ed\u01ee"+
		"\u0003,\u0016\u0000\u01ee\u01ef\u0003\u0018\f\u0000\u01ef\u01f1\u0001"+
		"\u0000\u0000\u0000\u01f0\u01eb\u0001\u0000\u0000\u0000\u01f1\u01f4\u0001"+
		"\u0000\u0000\u0000\u01f2\u01f0\u0001\u0000\u0000\u0000\u01f2\u01f3\u0001"+
		"\u0000\u0000\u0000\u01f3\u01f7\u0001\u0000\u0000\u0000\u01f4\u01f2\u0001"+
		"\u0000\u0000\u0000\u01f5\u01f6\u0005@\u0000\u0000\u01f6\u01f8\u0003\u0018"+
		"\f\u0000\u01f7\u01f5\u0001\u0000\u0000\u0000\u01f7\u01f8\u0001\u0000\u0000"+
		"\u0000\u01f8\u0217\u0001\u0000\u0000\u0000\u01f9\u01fa\u0005A\u0000\u0000"+
		"\u01fa\u01fb\u0005B\u0000\u0000\u01fb\u01fc\u0005r\u0000\u0000\u01fc\u01fd"+
		"\u0005*\u0000\u0000\u01fd\u01fe\u0003,\u0016\u0000\u01fe\u01ff\u0003\u0018"+
		"\f\u0000\u01ff\u0217\u0001\u0000\u0000\u0000\u0200\u0201\u0005C\u0000"+
		"\u0000\u0201\u0204\u0003\u0018\f\u0000\u0202\u0203\u0005D\u0000\u0000"+
		"\u0203\u0205\u0003\u0018\f\u0000\u0204\u0202\u0001\u0000\u0000\u0000\u0205"+
		"\u0206\u0001\u0000\u0000\u0000\u0206\u0204\u0001\u0000\u0000\u0000\u0206"+
		"\u0207\u0001\u0000\u0000\u0000\u0207\u0217\u0001\u0000\u0000\u0000\u0208"+
		"\u0209\u0003J%\u0000\u0209\u020a\u0005E\u0000\u0000\u020a\u020b\u0003"+
		"&\u0013\u0000\u020b\u0217\u0001\u0000\u0000\u0000\u020c\u0215\u0005F\u0000"+
		"\u0000\u020d\u0212\u0005!\u0000\u0000\u020e\u020f\u0005G\u0000\u0000\u020f"+
		"\u0213\u0007\u0005\u0000\u0000\u0210\u0211\u0005\u0019\u0000\u0000\u0211"+
		"\u0213\u0005J\u0000\u0000\u0212\u020e\u0001\u0000\u0000\u0000\u0212\u0210"+
		"\u0001\u0000\u0000\u0000\u0212\u0213\u0001\u0000\u0000\u0000\u0213\u0215"+
		"\u0001\u0000\u0000\u0000\u0214\u020c\u0001\u0000\u0000\u0000\u0214\u020d"+
		"\u0001\u0000\u0000\u0000\u0215\u0217\u0001\u0000\u0000\u0000\u0216\u01d7"+
		"\u0001\u0000\u0000\u0000\u0216\u01e1\u0001\u0000\u0000\u0000\u0216\u01e8"+
		"\u0001\u0000\u0000\u0000\u0216\u01f9\u0001\u0000\u0000\u0000\u0216\u0200"+
		"\u0001\u0000\u0000\u0000\u0216\u0208\u0001\u0000\u0000\u0000\u0216\u0214"+
		"\u0001\u0000\u0000\u0000\u0217\u001b\u0001\u0000\u0000\u0000\u0218\u021b"+
		"\u0003J%\u0000\u0219\u021a\u0005K\u0000\u0000\u021a\u021c\u0003J%\u0000"+
		"\u021b\u0219\u0001\u0000\u0000\u0000\u021c\u021d\u0001\u0000\u0000\u0000"+
		"\u021d\u021b\u0001\u0000\u0000\u0000\u021d\u021e\u0001\u0000\u0000\u0000"+
		"\u021e\u021f\u0001\u0000\u0000\u0000\u021f\u0222\u0005t\u0000\u0000\u0220"+
		"\u0221\u0005L\u0000\u0000\u0221\u0223\u0003,\u0016\u0000\u0222\u0220\u0001"+
		"\u0000\u0000\u0000\u0222\u0223\u0001\u0000\u0000\u0000\u0223\u025a\u0001"+
		"\u0000\u0000\u0000\u0224\u0225\u0003J%\u0000\u0225\u0228\u0005t\u0000"+
		"\u0000\u0226\u0227\u0005M\u0000\u0000\u0227\u0229\u0003B!\u0000\u0228"+
		"\u0226\u0001\u0000\u0000\u0000\u0228\u0229\u0001\u0000\u0000\u0000\u0229"+
		"\u025a\u0001\u0000\u0000\u0000\u022a\u022b\u0003J%\u0000\u022b\u022c\u0007"+
		"\u0006\u0000\u0000\u022c\u022d\u0003J%\u0000\u022d\u025a\u0001\u0000\u0000"+
		"\u0000\u022e\u023b\u0005Q\u0000\u0000\u022f\u0232\u0003J%\u0000\u0230"+
		"\u0231\u0005K\u0000\u0000\u0231\u0233\u0003J%\u0000\u0232\u0230\u0001"+
		"\u0000\u0000\u0000\u0233\u0234\u0001\u0000\u0000\u0000\u0234\u0232\u0001"+
		"\u0000\u0000\u0000\u0234\u0235\u0001\u0000\u0000\u0000\u0235\u023c\u0001"+
		"\u0000\u0000\u0000\u0236\u0239\u0007\u0007\u0000\u0000\u0237\u0238\u0005"+
		"T\u0000\u0000\u0238\u023a\u0003J%\u0000\u0239\u0237\u0001\u0000\u0000"+
		"\u0000\u0239\u023a\u0001\u0000\u0000\u0000\u023a\u023c\u0001\u0000\u0000"+
		"\u0000\u023b\u022f\u0001\u0000\u0000\u0000\u023b\u0236\u0001\u0000\u0000"+
		"\u0000\u023c\u023d\u0001\u0000\u0000\u0000\u023d\u025a\u0005t\u0000\u0000"+
		"\u023e\u023f\u0007\b\u0000\u0000\u023f\u024c\u0003J%\u0000\u0240\u0249"+
		"\u0005\u001d\u0000\u0000\u0241\u0246\u0003\u001e\u000f\u0000\u0242\u0243"+
		"\u0005\u0013\u0000\u0000\u0243\u0245\u0003\u001e\u000f\u0000\u0244\u0242"+
		"\u0001\u0000\u0000\u0000\u0245\u0248\u0001\u0000\u0000\u0000\u0246\u0244"+
		"\u0001\u0000\u0000\u0000\u0246\u0247\u0001\u0000\u0000\u0000\u0247\u024a"+
		"\u0001\u0000\u0000\u0000\u0248\u0246\u0001\u0000\u0000\u0000\u0249\u0241"+
		"\u0001\u0000\u0000\u0000\u0249\u024a\u0001\u0000\u0000\u0000\u024a\u024b"+
		"\u0001\u0000\u0000\u0000\u024b\u024d\u0005\u001e\u0000\u0000\u024c\u0240"+
		"\u0001\u0000\u0000\u0000\u024c\u024d\u0001\u0000\u0000\u0000\u024d\u0257"+
		"\u0001\u0000\u0000\u0000\u024e\u024f\u0005W\u0000\u0000\u024f\u0254\u0003"+
		"F#\u0000\u0250\u0251\u0005\u0013\u0000\u0000\u0251\u0253\u0003F#\u0000"+
		"\u0252\u0250\u0001\u0000\u0000\u0000\u0253\u0256\u0001\u0000\u0000\u0000"+
		"\u0254\u0252\u0001\u0000\u0000\u0000\u0254\u0255\u0001\u0000\u0000\u0000"+
		"\u0255\u0258\u0001\u0000\u0000\u0000\u0256\u0254\u0001\u0000\u0000\u0000"+
		"\u0257\u024e\u0001\u0000\u0000\u0000\u0257\u0258\u0001\u0000\u0000\u0000"+
		"\u0258\u025a\u0001\u0000\u0000\u0000\u0259\u0218\u0001\u0000\u0000\u0000"+
		"\u0259\u0224\u0001\u0000\u0000\u0000\u0259\u022a\u0001\u0000\u0000\u0000"+
		"\u0259\u022e\u0001\u0000\u0000\u0000\u0259\u023e\u0001\u0000\u0000\u0000"+
		"\u025a\u001d\u0001\u0000\u0000\u0000\u025b\u025e\u0003J%\u0000\u025c\u025e"+
		"\u0005r\u0000\u0000\u025d\u025b\u0001\u0000\u0000\u0000\u025d\u025c\u0001"+
		"\u0000\u0000\u0000\u025e\u025f\u0001\u0000\u0000\u0000\u025f\u0260\u0005"+
		"\u000b\u0000\u0000\u0260\u0261\u0003,\u0016\u0000\u0261\u001f\u0001\u0000"+
		"\u0000\u0000\u0262\u0264\u0005$\u0000\u0000\u0263\u0265\u0003\"\u0011"+
		"\u0000\u0264\u0263\u0001\u0000\u0000\u0000\u0264\u0265\u0001\u0000\u0000"+
		"\u0000\u0265\u026c\u0001\u0000\u0000\u0000\u0266\u0268\u0005u\u0000\u0000"+
		"\u0267\u0269\u0003\"\u0011\u0000\u0268\u0267\u0001\u0000\u0000\u0000\u0268"+
		"\u0269\u0001\u0000\u0000\u0000\u0269\u026b\u0001\u0000\u0000\u0000\u026a"+
		"\u0266\u0001\u0000\u0000\u0000\u026b\u026e\u0001\u0000\u0000\u0000\u026c"+
		"\u026a\u0001\u0000\u0000\u0000\u026c\u026d\u0001\u0000\u0000\u0000\u026d"+
		"\u026f\u0001\u0000\u0000\u0000\u026e\u026c\u0001\u0000\u0000\u0000\u026f"+
		"\u0270\u0005%\u0000\u0000\u0270!\u0001\u0000\u0000\u0000\u0271\u0299\u0003"+
		"D\"\u0000\u0272\u0274\u0003$\u0012\u0000\u0273\u0272\u0001\u0000\u0000"+
		"\u0000\u0274\u0275\u0001\u0000\u0000\u0000\u0275\u0273\u0001\u0000\u0000"+
		"\u0000\u0275\u0276\u0001\u0000\u0000\u0000\u0276\u0299\u0001\u0000\u0000"+
		"\u0000\u0277\u0278\u00051\u0000\u0000\u0278\u027d\u0003F#\u0000\u0279"+
		"\u027a\u0005\u0013\u0000\u0000\u027a\u027c\u0003F#\u0000\u027b\u0279\u0001"+
		"\u0000\u0000\u0000\u027c\u027f\u0001\u0000\u0000\u0000\u027d\u027b\u0001"+
		"\u0000\u0000\u0000\u027d\u027e\u0001\u0000\u0000\u0000\u027e\u0299\u0001"+
		"\u0000\u0000\u0000\u027f\u027d\u0001\u0000\u0000\u0000\u0280\u0282\u0005"+
		"X\u0000\u0000\u0281\u0280\u0001\u0000\u0000\u0000\u0281\u0282\u0001\u0000"+
		"\u0000\u0000\u0282\u0283\u0001\u0000\u0000\u0000\u0283\u0286\u0005s\u0000"+
		"\u0000\u0284\u0285\u0005\u000b\u0000\u0000\u0285\u0287\u0003,\u0016\u0000"+
		"\u0286\u0284\u0001\u0000\u0000\u0000\u0286\u0287\u0001\u0000\u0000\u0000"+
		"\u0287\u028d\u0001\u0000\u0000\u0000\u0288\u028a\u0005K\u0000\u0000\u0289"+
		"\u028b\u0005Y\u0000\u0000\u028a\u0289\u0001\u0000\u0000\u0000\u028a\u028b"+
		"\u0001\u0000\u0000\u0000\u028b\u028c\u0001\u0000\u0000\u0000\u028c\u028e"+
		"\u0003>\u001f\u0000\u028d\u0288\u0001\u0000\u0000\u0000\u028d\u028e\u0001"+
		"\u0000\u0000\u0000\u028e\u0290\u0001\u0000\u0000\u0000\u028f\u0291\u0003"+
		"*\u0015\u0000\u0290\u028f\u0001\u0000\u0000\u0000\u0290\u0291\u0001\u0000"+
		"\u0000\u0000\u0291\u0299\u0001\u0000\u0000\u0000\u0292\u0295\u0005Z\u0000"+
		"\u0000\u0293\u0296\u0003&\u0013\u0000\u0294\u0296\u0003(\u0014\u0000\u0295"+
		"\u0293\u0001\u0000\u0000\u0000\u0295\u0294\u0001\u0000\u0000\u0000\u0296"+
		"\u0299\u0001\u0000\u0000\u0000\u0297\u0299\u0003(\u0014\u0000\u0298\u0271"+
		"\u0001\u0000\u0000\u0000\u0298\u0273\u0001\u0000\u0000\u0000\u0298\u0277"+
		"\u0001\u0000\u0000\u0000\u0298\u0281\u0001\u0000\u0000\u0000\u0298\u0292"+
		"\u0001\u0000\u0000\u0000\u0298\u0297\u0001\u0000\u0000\u0000\u0299#\u0001"+
		"\u0000\u0000\u0000\u029a\u029b\u0007\t\u0000\u0000\u029b\u029c\u0003D"+
		"\"\u0000\u029c%\u0001\u0000\u0000\u0000\u029d\u029f\u0005$\u0000\u0000"+
		"\u029e\u02a0\u0003(\u0014\u0000\u029f\u029e\u0001\u0000\u0000\u0000\u029f"+
		"\u02a0\u0001\u0000\u0000\u0000\u02a0\u02a7\u0001\u0000\u0000\u0000\u02a1"+
		"\u02a3\u0005u\u0000\u0000\u02a2\u02a4\u0003(\u0014\u0000\u02a3\u02a2\u0001"+
		"\u0000\u0000\u0000\u02a3\u02a4\u0001\u0000\u0000\u0000\u02a4\u02a6\u0001"+
		"\u0000\u0000\u0000\u02a5\u02a1\u0001\u0000\u0000\u0000\u02a6\u02a9\u0001"+
		"\u0000\u0000\u0000\u02a7\u02a5\u0001\u0000\u0000\u0000\u02a7\u02a8\u0001"+
		"\u0000\u0000\u0000\u02a8\u02aa\u0001\u0000\u0000\u0000\u02a9\u02a7\u0001"+
		"\u0000\u0000\u0000\u02aa\u02ab\u0005%\u0000\u0000\u02ab\'\u0001\u0000"+
		"\u0000\u0000\u02ac\u02ad\u0005\\\u0000\u0000\u02ad\u02b0\u0003>\u001f"+
		"\u0000\u02ae\u02af\u0005\u000b\u0000\u0000\u02af\u02b1\u0003,\u0016\u0000"+
		"\u02b0\u02ae\u0001\u0000\u0000\u0000\u02b0\u02b1\u0001\u0000\u0000\u0000"+
		"\u02b1\u02b3\u0001\u0000\u0000\u0000\u02b2\u02b4\u0003*\u0015\u0000\u02b3"+
		"\u02b2\u0001\u0000\u0000\u0000\u02b3\u02b4\u0001\u0000\u0000\u0000\u02b4"+
		"\u02db\u0001\u0000\u0000\u0000\u02b5\u02b6\u0003>\u001f\u0000\u02b6\u02b7"+
		"\u0007\n\u0000\u0000\u02b7\u02b9\u0003,\u0016\u0000\u02b8\u02ba\u0003"+
		"*\u0015\u0000\u02b9\u02b8\u0001\u0000\u0000\u0000\u02b9\u02ba\u0001\u0000"+
		"\u0000\u0000\u02ba\u02db\u0001\u0000\u0000\u0000\u02bb\u02bc\u0007\u000b"+
		"\u0000\u0000\u02bc\u02c1\u00030\u0018\u0000\u02bd\u02be\u0005\u0013\u0000"+
		"\u0000\u02be\u02c0\u00030\u0018\u0000\u02bf\u02bd\u0001\u0000\u0000\u0000"+
		"\u02c0\u02c3\u0001\u0000\u0000\u0000\u02c1\u02bf\u0001\u0000\u0000\u0000"+
		"\u02c1\u02c2\u0001\u0000\u0000\u0000\u02c2\u02c5\u0001\u0000\u0000\u0000"+
		"\u02c3\u02c1\u0001\u0000\u0000\u0000\u02c4\u02c6\u0003*\u0015\u0000\u02c5"+
		"\u02c4\u0001\u0000\u0000\u0000\u02c5\u02c6\u0001\u0000\u0000\u0000\u02c6"+
		"\u02db\u0001\u0000\u0000\u0000\u02c7\u02c8\u0005B\u0000\u0000\u02c8\u02c9"+
		"\u00030\u0018\u0000\u02c9\u02ca\u0003&\u0013\u0000\u02ca\u02db\u0001\u0000"+
		"\u0000\u0000\u02cb\u02cc\u0007\f\u0000\u0000\u02cc\u02ce\u0003J%\u0000"+
		"\u02cd\u02cf\u0003*\u0015\u0000\u02ce\u02cd\u0001\u0000\u0000\u0000\u02ce"+
		"\u02cf\u0001\u0000\u0000\u0000\u02cf\u02db\u0001\u0000\u0000\u0000\u02d0"+
		"\u02d1\u0005?\u0000\u0000\u02d1\u02d2\u0003,\u0016\u0000\u02d2\u02d8\u0003"+
		"&\u0013\u0000\u02d3\u02d6\u0005@\u0000\u0000\u02d4\u02d7\u0003&\u0013"+
		"\u0000\u02d5\u02d7\u0003(\u0014\u0000\u02d6\u02d4\u0001\u0000\u0000\u0000"+
		"\u02d6\u02d5\u0001\u0000\u0000\u0000\u02d7\u02d9\u0001\u0000\u0000\u0000"+
		"\u02d8\u02d3\u0001\u0000\u0000\u0000\u02d8\u02d9\u0001\u0000\u0000\u0000"+
		"\u02d9\u02db\u0001\u0000\u0000\u0000\u02da\u02ac\u0001\u0000\u0000\u0000"+
		"\u02da\u02b5\u0001\u0000\u0000\u0000\u02da\u02bb\u0001\u0000\u0000\u0000"+
		"\u02da\u02c7\u0001\u0000\u0000\u0000\u02da\u02cb\u0001\u0000\u0000\u0000"+
		"\u02da\u02d0\u0001\u0000\u0000\u0000\u02db)\u0001\u0000\u0000\u0000\u02dc"+
		"\u02dd\u0005`\u0000\u0000\u02dd\u02de\u0003,\u0016\u0000\u02de+\u0001"+
		"\u0000\u0000\u0000\u02df\u02e0\u0005?\u0000\u0000\u02e0\u02e1\u0003,\u0016"+
		"\u0000\u02e1\u02e2\u0005a\u0000\u0000\u02e2\u02e3\u0003,\u0016\u0000\u02e3"+
		"\u02e4\u0005@\u0000\u0000\u02e4\u02e5\u0003,\u0016\u0000\u02e5\u02ef\u0001"+
		"\u0000\u0000\u0000\u02e6\u02eb\u0003.\u0017\u0000\u02e7\u02e8\u0005b\u0000"+
		"\u0000\u02e8\u02ea\u0003.\u0017\u0000\u02e9\u02e7\u0001\u0000\u0000\u0000"+
		"\u02ea\u02ed\u0001\u0000\u0000\u0000\u02eb\u02e9\u0001\u0000\u0000\u0000"+
		"\u02eb\u02ec\u0001\u0000\u0000\u0000\u02ec\u02ef\u0001\u0000\u0000\u0000"+
		"\u02ed\u02eb\u0001\u0000\u0000\u0000\u02ee\u02df\u0001\u0000\u0000\u0000"+
		"\u02ee\u02e6\u0001\u0000\u0000\u0000\u02ef-\u0001\u0000\u0000\u0000\u02f0"+
		"\u02f2\u0005$\u0000\u0000\u02f1\u02f3\u0003<\u001e\u0000\u02f2\u02f1\u0001"+
		"\u0000\u0000\u0000\u02f2\u02f3\u0001\u0000\u0000\u0000\u02f3\u02fa\u0001"+
		"\u0000\u0000\u0000\u02f4\u02f6\u0007\r\u0000\u0000\u02f5\u02f7\u0003<"+
		"\u001e\u0000\u02f6\u02f5\u0001\u0000\u0000\u0000\u02f6\u02f7\u0001\u0000"+
		"\u0000\u0000\u02f7\u02f9\u0001\u0000\u0000\u0000\u02f8\u02f4\u0001\u0000"+
		"\u0000\u0000\u02f9\u02fc\u0001\u0000\u0000\u0000\u02fa\u02f8\u0001\u0000"+
		"\u0000\u0000\u02fa\u02fb\u0001\u0000\u0000\u0000\u02fb\u02fd\u0001\u0000"+
		"\u0000\u0000\u02fc\u02fa\u0001\u0000\u0000\u0000\u02fd\u0300\u0005%\u0000"+
		"\u0000\u02fe\u02ff\u0005\'\u0000\u0000\u02ff\u0301\u0003.\u0017\u0000"+
		"\u0300\u02fe\u0001\u0000\u0000\u0000\u0300\u0301\u0001\u0000\u0000\u0000"+
		"\u0301\u0304\u0001\u0000\u0000\u0000\u0302\u0304\u00030\u0018\u0000\u0303"+
		"\u02f0\u0001\u0000\u0000\u0000\u0303\u0302\u0001\u0000\u0000\u0000\u0304"+
		"/\u0001\u0000\u0000\u0000\u0305\u0308\u00032\u0019\u0000\u0306\u0307\u0005"+
		"c\u0000\u0000\u0307\u0309\u00032\u0019\u0000\u0308\u0306\u0001\u0000\u0000"+
		"\u0000\u0308\u0309\u0001\u0000\u0000\u0000\u03091\u0001\u0000\u0000\u0000"+
		"\u030a\u030f\u00034\u001a\u0000\u030b\u030c\u0005d\u0000\u0000\u030c\u030e"+
		"\u00034\u001a\u0000\u030d\u030b\u0001\u0000\u0000\u0000\u030e\u0311\u0001"+
		"\u0000\u0000\u0000\u030f\u030d\u0001\u0000\u0000\u0000\u030f\u0310\u0001"+
		"\u0000\u0000\u0000\u03103\u0001\u0000\u0000\u0000\u0311\u030f\u0001\u0000"+
		"\u0000\u0000\u0312\u0317\u00036\u001b\u0000\u0313\u0314\u0005D\u0000\u0000"+
		"\u0314\u0316\u00036\u001b\u0000\u0315\u0313\u0001\u0000\u0000\u0000\u0316"+
		"\u0319\u0001\u0000\u0000\u0000\u0317\u0315\u0001\u0000\u0000\u0000\u0317"+
		"\u0318\u0001\u0000\u0000\u0000\u03185\u0001\u0000\u0000\u0000\u0319\u0317"+
		"\u0001\u0000\u0000\u0000\u031a\u031c\u0005e\u0000\u0000\u031b\u031a\u0001"+
		"\u0000\u0000\u0000\u031b\u031c\u0001\u0000\u0000\u0000\u031c\u031d\u0001"+
		"\u0000\u0000\u0000\u031d\u031e\u00038\u001c\u0000\u031e7\u0001\u0000\u0000"+
		"\u0000\u031f\u0322\u0003:\u001d\u0000\u0320\u0321\u0007\u000e\u0000\u0000"+
		"\u0321\u0323\u0003:\u001d\u0000\u0322\u0320\u0001\u0000\u0000\u0000\u0322"+
		"\u0323\u0001\u0000\u0000\u0000\u03239\u0001\u0000\u0000\u0000\u0324\u035f"+
		"\u0005t\u0000\u0000\u0325\u035f\u0005n\u0000\u0000\u0326\u0327\u0005\u001d"+
		"\u0000\u0000\u0327\u0328\u0003,\u0016\u0000\u0328\u0329\u0005\u001e\u0000"+
		"\u0000\u0329\u035f\u0001\u0000\u0000\u0000\u032a\u032b\u0005Y\u0000\u0000"+
		"\u032b\u035f\u0003J%\u0000\u032c\u032d\u0003J%\u0000\u032d\u0336\u0005"+
		"\u001d\u0000\u0000\u032e\u0333\u0003,\u0016\u0000\u032f\u0330\u0005\u0013"+
		"\u0000\u0000\u0330\u0332\u0003,\u0016\u0000\u0331\u032f\u0001\u0000\u0000"+
		"\u0000\u0332\u0335\u0001\u0000\u0000\u0000\u0333\u0331\u0001\u0000\u0000"+
		"\u0000\u0333\u0334\u0001\u0000\u0000\u0000\u0334\u0337\u0001\u0000\u0000"+
		"\u0000\u0335\u0333\u0001\u0000\u0000\u0000\u0336\u032e\u0001\u0000\u0000"+
		"\u0000\u0336\u0337\u0001\u0000\u0000\u0000\u0337\u0338\u0001\u0000\u0000"+
		"\u0000\u0338\u0339\u0005\u001e\u0000\u0000\u0339\u035f\u0001\u0000\u0000"+
		"\u0000\u033a\u033b\u0003J%\u0000\u033b\u033d\u0005g\u0000\u0000\u033c"+
		"\u033e\u0005e\u0000\u0000\u033d\u033c\u0001\u0000\u0000\u0000\u033d\u033e"+
		"\u0001\u0000\u0000\u0000\u033e\u033f\u0001\u0000\u0000\u0000\u033f\u0344"+
		"\u0003H$\u0000\u0340\u0341\u0005\f\u0000\u0000\u0341\u0343\u0003H$\u0000"+
		"\u0342\u0340\u0001\u0000\u0000\u0000\u0343\u0346\u0001\u0000\u0000\u0000"+
		"\u0344\u0342\u0001\u0000\u0000\u0000\u0344\u0345\u0001\u0000\u0000\u0000"+
		"\u0345\u035f\u0001\u0000\u0000\u0000\u0346\u0344\u0001\u0000\u0000\u0000"+
		"\u0347\u0348\u0003J%\u0000\u0348\u0349\u0007\u000f\u0000\u0000\u0349\u034a"+
		"\u0003J%\u0000\u034a\u035f\u0001\u0000\u0000\u0000\u034b\u034c\u0003J"+
		"%\u0000\u034c\u034d\u0005\u0016\u0000\u0000\u034d\u034f\u0001\u0000\u0000"+
		"\u0000\u034e\u034b\u0001\u0000\u0000\u0000\u034e\u034f\u0001\u0000\u0000"+
		"\u0000\u034f\u0350\u0001\u0000\u0000\u0000\u0350\u0354\u0003J%\u0000\u0351"+
		"\u0354\u0005s\u0000\u0000\u0352\u0354\u0005r\u0000\u0000\u0353\u034e\u0001"+
		"\u0000\u0000\u0000\u0353\u0351\u0001\u0000\u0000\u0000\u0353\u0352\u0001"+
		"\u0000\u0000\u0000\u0354\u0358\u0001\u0000\u0000\u0000\u0355\u0357\u0003"+
		"@ \u0000\u0356\u0355\u0001\u0000\u0000\u0000\u0357\u035a\u0001\u0000\u0000"+
		"\u0000\u0358\u0356\u0001\u0000\u0000\u0000\u0358\u0359\u0001\u0000\u0000"+
		"\u0000\u0359\u035c\u0001\u0000\u0000\u0000\u035a\u0358\u0001\u0000\u0000"+
		"\u0000\u035b\u035d\u00054\u0000\u0000\u035c\u035b\u0001\u0000\u0000\u0000"+
		"\u035c\u035d\u0001\u0000\u0000\u0000\u035d\u035f\u0001\u0000\u0000\u0000"+
		"\u035e\u0324\u0001\u0000\u0000\u0000\u035e\u0325\u0001\u0000\u0000\u0000"+
		"\u035e\u0326\u0001\u0000\u0000\u0000\u035e\u032a\u0001\u0000\u0000\u0000"+
		"\u035e\u032c\u0001\u0000\u0000\u0000\u035e\u033a\u0001\u0000\u0000\u0000"+
		"\u035e\u0347\u0001\u0000\u0000\u0000\u035e\u0353\u0001\u0000\u0000\u0000"+
		"\u035f;\u0001\u0000\u0000\u0000\u0360\u0364\u0003>\u001f\u0000\u0361\u0365"+
		"\u00054\u0000\u0000\u0362\u0363\u0005\u000b\u0000\u0000\u0363\u0365\u0003"+
		",\u0016\u0000\u0364\u0361\u0001\u0000\u0000\u0000\u0364\u0362\u0001\u0000"+
		"\u0000\u0000\u0364\u0365\u0001\u0000\u0000\u0000\u0365\u0367\u0001\u0000"+
		"\u0000\u0000\u0366\u0368\u0003*\u0015\u0000\u0367\u0366\u0001\u0000\u0000"+
		"\u0000\u0367\u0368\u0001\u0000\u0000\u0000\u0368=\u0001\u0000\u0000\u0000"+
		"\u0369\u036d\u0003J%\u0000\u036a\u036c\u0003@ \u0000\u036b\u036a\u0001"+
		"\u0000\u0000\u0000\u036c\u036f\u0001\u0000\u0000\u0000\u036d\u036b\u0001"+
		"\u0000\u0000\u0000\u036d\u036e\u0001\u0000\u0000\u0000\u036e?\u0001\u0000"+
		"\u0000\u0000\u036f\u036d\u0001\u0000\u0000\u0000\u0370\u0371\u0005i\u0000"+
		"\u0000\u0371\u0377\u0003J%\u0000\u0372\u0373\u0005j\u0000\u0000\u0373"+
		"\u0374\u0003,\u0016\u0000\u0374\u0375\u0005k\u0000\u0000\u0375\u0377\u0001"+
		"\u0000\u0000\u0000\u0376\u0370\u0001\u0000\u0000\u0000\u0376\u0372\u0001"+
		"\u0000\u0000\u0000\u0377A\u0001\u0000\u0000\u0000\u0378\u0379\u0005n\u0000"+
		"\u0000\u0379\u037a\u0007\u0010\u0000\u0000\u037aC\u0001\u0000\u0000\u0000"+
		"\u037b\u037d\u0005t\u0000\u0000\u037c\u037b\u0001\u0000\u0000\u0000\u037d"+
		"\u037e\u0001\u0000\u0000\u0000\u037e\u037c\u0001\u0000\u0000\u0000\u037e"+
		"\u037f\u0001\u0000\u0000\u0000\u037fE\u0001\u0000\u0000\u0000\u0380\u0381"+
		"\u0007\u0011\u0000\u0000\u0381G\u0001\u0000\u0000\u0000\u0382\u0385\u0003"+
		"J%\u0000\u0383\u0385\u0005n\u0000\u0000\u0384\u0382\u0001\u0000\u0000"+
		"\u0000\u0384\u0383\u0001\u0000\u0000\u0000\u0385I\u0001\u0000\u0000\u0000"+
		"\u0386\u0387\u0007\u0012\u0000\u0000\u0387K\u0001\u0000\u0000\u0000\u0091"+
		"OW\\`houy}\u0085\u008a\u0095\u0098\u009d\u00a5\u00a8\u00ab\u00b0\u00ba"+
		"\u00c8\u00d0\u00d3\u00db\u00de\u00e2\u00ea\u00ed\u00f2\u00fa\u00fd\u0100"+
		"\u010b\u0110\u0114\u0118\u011c\u0128\u012d\u0134\u013f\u0142\u0148\u014b"+
		"\u0154\u0157\u015d\u0160\u0166\u0169\u016c\u0170\u0176\u017d\u0180\u0184"+
		"\u018c\u018f\u0194\u0196\u019a\u019e\u01a3\u01ab\u01af\u01b9\u01bc\u01c3"+
		"\u01c5\u01c9\u01cd\u01d1\u01d7\u01db\u01de\u01e1\u01f2\u01f7\u0206\u0212"+
		"\u0214\u0216\u021d\u0222\u0228\u0234\u0239\u023b\u0246\u0249\u024c\u0254"+
		"\u0257\u0259\u025d\u0264\u0268\u026c\u0275\u027d\u0281\u0286\u028a\u028d"+
		"\u0290\u0295\u0298\u029f\u02a3\u02a7\u02b0\u02b3\u02b9\u02c1\u02c5\u02ce"+
		"\u02d6\u02d8\u02da\u02eb\u02ee\u02f2\u02f6\u02fa\u0300\u0303\u0308\u030f"+
		"\u0317\u031b\u0322\u0333\u0336\u033d\u0344\u034e\u0353\u0358\u035c\u035e"+
		"\u0364\u0367\u036d\u0376\u037e\u0384";
	public static final ATN _ATN =
		new ATNDeserializer().deserialize(_serializedATN.toCharArray());
	static {
		_decisionToDFA = new DFA[_ATN.getNumberOfDecisions()];
		for (int i = 0; i < _ATN.getNumberOfDecisions(); i++) {
			_decisionToDFA[i] = new DFA(_ATN.getDecisionState(i), i);
		}
	}
}