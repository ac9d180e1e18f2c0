grammar Baton;

file : 'baton' NUMBER EOF ;

NUMBER : [0-9]+ ;
SPACE : [ \t\r\n]+ -> skip ;
