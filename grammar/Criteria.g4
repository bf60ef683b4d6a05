/*
 * Optimisation criteria, in the dialects of MISC, aspcud, p2cudf and mccs.
 * The words are looked up afterwards, so that a wrong one can get the nearest spelling.
 */
grammar Criteria;

criteria : (criterion (',' criterion)*)? EOF ;

// -removed   +count(up)   -count[size:,true][10]   -lex[-removed,-new]   paranoid
criterion : sign=('+' | '-')? WORD ('(' words ')' | '[' arguments ']')? weight? ;

words     : word (',' word)* ;
word      : WORD | '"' WORD '"' ;
arguments : argument (',' argument)* ;
argument  : criterion ':'? ;
weight    : '[' NUMBER ']' ;

WORD   : [a-zA-Z] [a-zA-Z0-9_-]* ;
NUMBER : [0-9]+ ;
BLANKS : [ \t\r\n]+ -> skip ;
OTHER  : . ;  // in no rule, so that the parser reports it
