/*
 * Optimisation criteria, in the dialects of MISC, aspcud, p2cudf and mccs.
 * The words are looked up afterwards, so that a wrong one can get the nearest spelling.
 */
grammar Criteria;

@lexer::members {
  private boolean atDelimiter() {
    return _input.LA(1) == _input.getText(Interval.of(_tokenStartCharIndex + 2, _tokenStartCharIndex + 2)).codePointAt(0);
  }
}

criteria : (criterion (',' criterion)*)? EOF ;

// -removed   +count(up)   -count[size:,true][10]   -lex[-removed,-new]   paranoid
criterion : sign=('+' | '-')? WORD ('(' words ')' | '[' arguments ranks? ']')? weight? ;

words     : word (',' word)* ;
word      : WORD FILTER? | '"' WORD '"' ;
arguments : argument (',' argument)* ;
argument  : criterion ':'? ;
ranks     : ';' NUMBER (',' NUMBER)* ;  // owr[-removed,-new;2,1]
weight    : '[' NUMBER ']' ;

WORD   : [a-zA-Z] [a-zA-Z0-9_-]* ;
NUMBER : [0-9]+ ;
FILTER : ':' [=~] . ({!atDelimiter()}? .)* {atDelimiter()}? . ;  // :=/text/ or :~/regex/, between any delimiter
BLANKS : [ \t\r\n]+ -> skip ;
OTHER  : . ;  // in no rule, so that the parser reports it
