" Vim syntax file for TI's dialects for the TMS320C25 and the TMS320C3x; see asmc25(5) and asmc3x(5).

if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax iskeyword @,48-57,_,.,$

" An operation is one only in its own field, since 'b' or 'data' may also be a symbol.
syntax match tms320Start /^\s*||\s*\|^\s\+\|^\ze\./ nextgroup=tms320Mnemonic,tms320Directive
syntax match tms320Label /^\%([[:alpha:]_$][[:alnum:]_$?:]*\|\s\+[[:alpha:]_$][[:alnum:]_$?]*:\)\s*/
      \ nextgroup=tms320Mnemonic,tms320Directive

syntax keyword tms320Mnemonic contained @ti.mnemonics@
syntax keyword tms320Directive contained @ti.directives@
syntax keyword tms320Register @ti.registers@
syntax keyword tms320Function @ti.functions@

syntax match tms320Number /\<\%(0x\x\+\|\d\x*h\|[01]\+b\|\o\+q\|\%(\d\+\.\=\d*\|\.\d\+\)\%(e[-+]\=\d\+\)\=\)\>/
syntax match tms320String /'[^']*'\|"[^"]*"/
syntax match tms320Comment /;.*\|^[*!].*/ contains=@Spell

highlight default link tms320Label Label
highlight default link tms320Mnemonic Statement
highlight default link tms320Directive PreProc
highlight default link tms320Register Type
highlight default link tms320Function Function
highlight default link tms320Number Number
highlight default link tms320String String
highlight default link tms320Comment Comment

let b:current_syntax = 'tms320'
