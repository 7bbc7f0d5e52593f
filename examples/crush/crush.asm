;;  NAME
;;      crush (UG macro) - keep only some bits of each sample
;;
;;  SYNOPSIS
;;      crush pf,ic,sout,aout0,sinp,ainp0,mask0
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                 Initial value
;;      x:(R_X)+    aout    address of the output   aout0
;;      x:(R_X)+    ainp    address of the input    ainp0
;;      y:(R_Y)+    mask    the bits to keep        mask0
;;
;;  DESCRIPTION
;;      Makes a signal coarse, as a converter of few bits would. A mask of
;;      $f00000 leaves four bits, which is sixteen levels.
;;
;;  DSPWRAP ARGUMENT INFO
;;      crush (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;            (dspace)sinp,(input)ainp,mask
;;
;;  MAXIMUM EXECUTION TIME
;;      108 clock cycles a tick.
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          oscg    orch,1,y,signal,0.9,2,0,0,0,y,YLI_SIN,255
;;          crush   orch,1,y,signal,y,signal,$e00000
;;          out2sum orch,1,y,signal,0.5,0.5
;;      end_orcl
;;      end_orch 'example'

crush   macro   pf,ic,sout,aout0,sinp,ainp0,mask0
        new_xarg pf\_crush_\ic\_,aout,aout0
        new_xarg pf\_crush_\ic\_,ainp,ainp0
        new_yarg pf\_crush_\ic\_,mask,mask0

        move    x:(R_X)+,R_O
        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,x0
        do      #I_NTICK,_done
        move    sinp:(R_I1)+,a
        and     x0,a
        move    a1,sout:(R_O)+
_done
        endm
