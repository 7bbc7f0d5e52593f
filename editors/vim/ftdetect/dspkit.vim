" Other languages use .asm and .fx too, so a file is taken only if it holds what none of theirs would. A modeline, or
" Vim's own asmsyntax, decides the rest.

let s:signs = {}

" An origin in P, X, Y or L memory, the library's packages, a move through an address register, or a macro's header.
let s:signs.asm56k = [
      \ '\sorg\s\+[pxyl][lhie]\{,2}\d\=:',
      \ '\sinclude\s\+[''"]\%(music\|ap\)_macros',
      \ '[[:space:],][pxyl]:-\=(r[0-7]',
      \ '^;;\s*DSPWRAP ARGUMENT INFO\_.\{-}\n\w\+\s\+macro\>']

" Directives and operands that only these chips have, or a call or the header of one of their macros.
let s:signs.tms320 = [
      \ '^\S*\s\+\.\%(mmregs\|regalias\)\>',
      \ '^\S*\s\+c\%(25\|3x\)_\a',
      \ '^\S*\s\+\%(larp\|lark\|lrlk\|ldpk\|lalk\|lack\|rptk\|zals\|mpy[fi]3\=\)\>',
      \ '^\S*\s\+\%(ld[fi]\|st[fi]\)\s[^;]*\%(@\|\*[-+]*ar[0-7]\|,\s*a\=r[0-7]\>\)',
      \ '^;;\s*DSPWRAP ARGUMENT INFO\_.\{-}\n\w\+\s\+\.macro\>']

let s:signs.fx8010 = ['\C^\s*\%(INPUT\|OUTPUT\|CONTROL\|INLINE\|GPR\)\s\+\h']

function! s:Detect(types) abort
  if exists('g:asmsyntax') && a:types != ['fx8010'] || join(getline(1, 5)) =~# 'asmsyntax='
    return
  endif
  for type in a:types
    for sign in s:signs[type]
      if search(sign =~# '\\C' ? sign : '\c' . sign, 'cnw', 0, 200)
        let &l:filetype = type
        return
      endif
    endfor
  endfor
endfunction

autocmd BufRead *.asm,*.ASM call s:Detect(['tms320', 'asm56k'])
autocmd BufRead *.a56 setfiletype asm56k
autocmd BufRead *.fx call s:Detect(['fx8010'])
