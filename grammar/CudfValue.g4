/*
 * The values of CUDF 2.0 fields, with one entry rule for each family of types.
 * A string is any text and needs no rule.
 */
grammar CudfValue;

integerValue      : INTEGER EOF ;       // int, nat, posint
wordValue         : name EOF ;          // bool, enum, ident, pkgname
listValue         : list? EOF ;         // vpkg, veqpkg, vpkglist, veqpkglist
formulaValue      : formula? EOF ;      // vpkgformula
declarationsValue : (declaration (',' declaration)*)? EOF ;  // the preamble's "property"

formula : TRUE | FALSE | clause (',' clause)* ;
clause  : item ('|' item)* ;
list    : item (',' item)* ;
item    : name (relation=('=' | '!=' | '>=' | '>' | '<=' | '<') INTEGER)? ;

// A colon is no part of a CUDF name, but some generators write one.
name : word (':' word?)* ;
word : WORD | INTEGER ;

declaration  : word ':' type ('=' '[' defaultValue ']')? ;
type         : WORD ('[' word (',' word)* ']')? ;
defaultValue : STRING | formula? ;  // a number, a word and a list each read as a formula

TRUE    : [tT][rR][uU][eE] '!' ;
FALSE   : [fF][aA][lL][sS][eE] '!' ;
INTEGER : [+-]? [0-9]+ ;
WORD    : [a-zA-Z0-9+./@()%_*~-]+ ;
STRING  : '"' ('\\' ["\\] | ~["\\\r])* '"' ;
BLANKS  : [ \t]+ -> skip ;
OTHER   : . ;  // in no rule, so that the parser reports it
