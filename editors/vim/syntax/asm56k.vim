" Vim syntax file for Motorola's dialect for the DSP56000 family; see asm56k(5).

if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax iskeyword @,48-57,_,.,@-@

" An operation is one only in its own field, since 'add' or 'end' may also be a symbol.
syntax match asm56kStart /^\s\+/ nextgroup=asm56kMnemonic,asm56kDirective
syntax match asm56kLabel /^\%(\h[[:alnum:]_\\?%]*:\=\|\s\+\h\w*:\)\s*/ nextgroup=asm56kMnemonic,asm56kDirective

syntax keyword asm56kMnemonic contained @motorola.mnemonics@
syntax keyword asm56kDirective contained @motorola.directives@
syntax keyword asm56kRegister @motorola.registers@
syntax keyword asm56kFunction @motorola.functions@

syntax match asm56kNumber /\$\x\+\>\|\w\@1<!%[01]\+\>\|`\=\<\%(\d\+\.\=\d*\|\.\d\+\)\%(e[-+]\=\d\+\)\=\>/
syntax match asm56kString /'[^']*'\|"[^"]*"/
syntax match asm56kComment /;.*/ contains=@Spell

highlight default link asm56kLabel Label
highlight default link asm56kMnemonic Statement
highlight default link asm56kDirective PreProc
highlight default link asm56kRegister Type
highlight default link asm56kFunction Function
highlight default link asm56kNumber Number
highlight default link asm56kString String
highlight default link asm56kComment Comment

let b:current_syntax = 'asm56k'
