" Vim syntax file for the language of FX8010 effects; see fxasm(5).

if exists('b:current_syntax')
  finish
endif

syntax case match

" Of a word in two lists, the later one counts.
syntax keyword fx8010Function @fx.functions@
syntax keyword fx8010Value @fx.registers@
syntax keyword fx8010Keyword @fx.directives@

syntax match fx8010Include /#\s*include\>/
syntax match fx8010Number /\%(\<\d\+\.\=\d*\|\.\d\+\)\%([eE][-+]\=\d\+\)\=\w*/
syntax match fx8010String /"[^"]*"/
syntax match fx8010Comment +//.*+ contains=@Spell
syntax region fx8010Comment start=+/\*+ end=+\*/+ contains=@Spell
syntax sync fromstart

highlight default link fx8010Function Function
highlight default link fx8010Value Constant
highlight default link fx8010Keyword Statement
highlight default link fx8010Include Include
highlight default link fx8010Number Number
highlight default link fx8010String String
highlight default link fx8010Comment Comment

let b:current_syntax = 'fx8010'
