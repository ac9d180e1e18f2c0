// The .baton language; docs/language.md is its manual.
// A statement ends at a line break or a semicolon. The reader drops the breaks at which a statement plainly goes on.
// Only the words that join phrases are reserved, so that `cancel`, `state` or `end` can be names.
grammar Baton;

file : NL* 'baton' version=NUMBER NL+ header (NL declaration?)* EOF ;

// What an editor's field holds.
loneExpression : NL* expression NL* EOF ;
loneEffects    : effect? (NL effect?)* EOF ;

header : kind=('procedure' | 'library') name STRING? fact* ;
fact   : kind=('spec' | 'clause' | 'edition' | 'about') text ;

declaration
    : 'import' name                                                                         # importDeclaration
    | fact+                                                                                 # factDeclaration
    | flow='flow'? 'option' name text? ('=' optionValue ('|' optionValue)*)? guard?         # optionDeclaration
    | 'setting' name text? '=' value=(STRING | NUMBER)                                      # settingDeclaration
    | 'timer' name title=STRING duration text?                                              # timerDeclaration
    | 'define' VARIABLE '=' expression                                                      # defineDeclaration
    | 'refuse' text guard                                                                   # constraintDeclaration
    | 'scenario' name title=STRING text? ('with' choice (',' choice)*)?                     # scenarioDeclaration
    | 'omit' text                                                                           # omissionDeclaration
    | 'node' id=name (':' type=name)? caption=STRING? ('at' address=STRING)?
        ('played' 'by' player=name 'unless' separation=expression)? guard?                  # nodeDeclaration
    | kind=('fragment' | 'state') name title=STRING? ('(' (parameter (',' parameter)*)? ')')?
        origin block                                                                        # fragmentDeclaration
    | 'start' block                                                                         # startDeclaration
    | 'on' ('cancel' | 'expiry' name) block                                                 # handlerDeclaration
    | 'expect' guard? '{' claim? (NL claim?)* '}'                                           # expectDeclaration
    | 'known' ruleName=name 'of' holding 'at' step=STRING text guard?                       # knownDeclaration
    | 'protocol' name text?                                                                 # protocolDeclaration
    | 'type' id=name 'in' layer=name text?                                                  # nodeTypeDeclaration
    | 'interface' id=name 'joins' first=name ',' second=name 'with' protocol=name
        duration? text?                                                                     # interfaceDeclaration
    | 'message' id=STRING ('in' protocol=name)? text?
        ('answered' 'by' answers+=STRING ('|' answers+=STRING)*)?                           # messageDeclaration
    | 'ie' IE (':' type=name)? text?                                                        # ieDeclaration
    | 'field' id=name (':' lifetime=name)? text?                                            # fieldDeclaration
    | statement                                                                             # stepDeclaration
    ;

optionValue : word text? ;
choice      : name '=' (word | STRING) | cancel='cancel' 'after' step=STRING | 'lose' once='once'? step=STRING ;
parameter   : id=name optional='?'? (':' types+=name ('|' types+=name)*)? | VARIABLE ('=' expression)? ;
origin      : ('spec' specification=STRING)? ('clause' clause=STRING)? ;
holding     : node=name (':' resource=name)? ;

claim
    : 'keep' holding (',' holding)* guard?                                                  # keepClaim
    | 'user' 'plane' ('through' name | ('buffered' | 'dropped') 'at' name | 'absent') guard? # userPlaneClaim
    | 'require' text ':' expression guard?                                                  # requireClaim
    ;

block : '{' statement? (NL statement?)* '}' ;

statement
    : number=label? activity guard? body?                                                   # activityStatement
    | failure='failure'? 'phase' name origin block                                          # phaseStatement
    | 'if' expression block ('else' 'if' expression block)* ('else' block)?                 # ifStatement
    | 'for' 'each' VARIABLE 'in' expression block                                           # loopStatement
    | 'parallel' block ('and' block)+                                                       # parallelStatement
    | name 'holds' effects                                                                  # setupStatement
    | ('stop' | 'cancel' ('window' ('opens' | 'closes') | 'by' 'default')?)                 # controlStatement
    ;

activity
    : name ('->' name)+ STRING ('over' expression)?                                         # messageActivity
    | name STRING ('takes' duration)?                                                       # actionActivity
    | node=name verb=('starts' | 'stops' | 'awaits') timer=name                             # timerActivity
    | 'data' (name ('->' name)+ | direction=('downlink' | 'uplink') ('from' name)?) STRING  # dataActivity
    | kind=('use' | 'call') name ('(' (argument (',' argument)*)? ')')?
        ('as' label (',' label)*)?                                                          # invocationActivity
    ;

argument : (name | VARIABLE) '=' expression ;

body : '{' item? (NL item?)* '}' ;

item
    : text                                                                                  # explanationItem
    | remark+                                                                               # factItem
    | 'after' label (',' label)*                                                            # afterItem
    | inferred='inferred'? IE ('=' expression)? ('->' creating='new'? target)? guard?       # ieItem
    | 'receive' (effects | effect)                                                          # receiveItem
    | effect                                                                                # effectItem
    ;

remark : kind=('spec' | 'clause' | 'inferred' | 'note') text ;

effects : '{' effect? (NL effect?)* '}' ;

effect
    : 'create' target ('=' expression)? guard?                                              # createEffect
    | target operator=('=' | '+=') expression guard?                                        # assignEffect
    | kind=('release' | 'forget') filter (',' filter)* guard?                               # releaseEffect
    | 'each' filter effects                                                                 # eachEffect
    | verb=('start' | 'stop') name guard?                                                   # timerEffect
    | 'if' expression effects ('else' (effects | effect))?                                  # ifEffect
    ;

guard : 'when' expression ;

expression  : 'if' expression 'then' expression 'else' expression | projection ('otherwise' projection)* ;
projection  : '{' member? ((',' | NL) member?)* '}' ('of' projection)? | filter ;
filter      : disjunction ('where' disjunction)? ;
disjunction : conjunction ('or' conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : not='not'? comparison ;
comparison  : primary (operator=('=' | '!=') primary)? ;

primary
    : STRING                                                                                # textPrimary
    | NUMBER                                                                                # numberPrimary
    | '(' expression ')'                                                                    # groupPrimary
    | 'new' name                                                                            # allocationPrimary
    | name '(' (expression (',' expression)*)? ')'                                          # functionPrimary
    | name 'is' not='not'? word ('|' word)*                                                 # testPrimary
    | node=name kind=('holds' | 'runs') id=name                                             # queryPrimary
    | ((node=name ':')? field=name | IE | VARIABLE) segment* optional='?'?                  # referencePrimary
    ;

member   : target (optional='?' | '=' expression)? guard? ;
target   : name segment* ;
segment  : '.' name | '[' expression ']' ;
duration : NUMBER unit=('ms' | 's') ;
text     : STRING+ ;
label    : NUMBER | LABEL | PLACEHOLDER ;
word     : name | NUMBER ;

name
    : NAME | LABEL
    | 'about' | 'absent' | 'after' | 'answered' | 'as' | 'at' | 'awaits' | 'baton' | 'buffered' | 'by' | 'call'
    | 'cancel' | 'clause' | 'closes' | 'create' | 'data' | 'default' | 'define' | 'downlink' | 'dropped' | 'each'
    | 'edition' | 'expect' | 'expiry' | 'failure' | 'field' | 'flow' | 'for' | 'forget' | 'fragment' | 'from' | 'holds'
    | 'ie' | 'import' | 'in' | 'inferred' | 'interface' | 'joins' | 'keep' | 'known' | 'library' | 'lose' | 'message'
    | 'ms' | 'node' | 'note' | 'omit' | 'on' | 'once' | 'opens' | 'option' | 'over' | 'parallel' | 'phase' | 'plane'
    | 'played' | 'procedure' | 'protocol' | 'receive' | 'refuse' | 'release' | 'require' | 'runs' | 's' | 'scenario'
    | 'setting' | 'spec' | 'start' | 'starts' | 'state' | 'stop' | 'stops' | 'takes' | 'through' | 'timer' | 'type'
    | 'uplink' | 'use' | 'user' | 'window'
    ;

NUMBER      : [0-9]+ ;
// 5a, 11b, 9A, A, A1, A.3, C2, 5.1
LABEL       : [0-9]+ ([a-z]+ [0-9]* | [A-Z]) | [0-9]+ [a-z]* ('.' [0-9]+ [a-z]*)+ | [A-Z] ('.'? [0-9]+ [a-z]?)? ;
PLACEHOLDER : '@' [1-9] [0-9]? ;
NAME        : WORD ;
VARIABLE    : '$' WORD ;
IE          : '<' (~[<>\\\r\n] | '\\' ~[\r\n])+ '>' ;
STRING      : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
NL          : '\r'? '\n' | '\r' | ';' ;
COMMENT     : '#' ~[\r\n]* -> channel(HIDDEN) ;
SPACE       : [ \t\f\u00A0]+ -> skip ;
// Left to the parser, so that a stray character is one error among the others.
STRAY       : . ;

fragment WORD : [\p{L}_] [\p{L}\p{N}_]* ('-' [\p{L}\p{N}_]+)* ;
