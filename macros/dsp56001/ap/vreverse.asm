;;  NAME
;;      vreverse (AP macro) - the elements in reverse order
;;
;;  SYNOPSIS
;;      vreverse pf,ic,sinp,ainp0,sout,aout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vreverse_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      cnt0  = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                  Initial value
;;      x:(R_X)+    ainp    address of the input     ainp0
;;      x:(R_X)+    aout    address of the output    aout0
;;      x:(R_X)+    cnt     number of elements       cnt0
;;
;;  DESCRIPTION
;;      Copies a vector of adjacent words so that the last comes first. The
;;      output may be the input itself, but must not overlap it in any other
;;      way. A count of 0 writes nothing.
;;
;;      The word behind the input may be read, and is not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)     /* all at once */
;;          sout:aout[cnt-1-n] = sinp:ainp[n];
;;
;;  MEMORY USE
;;      12 to 19 program words
;;
;;  EXECUTION TIME
;;      sinp==sout, cnt even: 2*cnt+17 instruction cycles
;;      sinp==sout, cnt odd: 2*cnt+19 instruction cycles
;;      sinp!=sout: cnt+13 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vreverse (prefix)pf,(instance)ic,
;;               (dspace)sinp,(input)ainp,
;;               (dspace)sout,(output)aout,cnt
;;
;;  DSPWRAP EXTENTS
;;      ainp  count=cnt
;;      aout  count=cnt
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvreverse(ainp, aout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb source,32,0.25
;;      new_yeb result,32,0
;;      vreverse ap,1,x,source,y,result,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vreverse.asm

vreverse macro pf,ic,sinp,ainp0,sout,aout0,cnt0
        part_vspace sinp
        new_xarg pf\_vreverse_\ic\_,ainp,ainp0
        part_vspace sout
        new_xarg pf\_vreverse_\ic\_,aout,aout0
        new_xarg pf\_vreverse_\ic\_,cnt,cnt0

        if      @scp("sinp","sout")
        vreverse_within sinp
        else
        vreverse_across sinp,sout
        endif
        endm

; Works from both ends, and reads each pair before it writes it, so that the output can be the input. R_I1 and R_O go
; up, and R_L and R_I2 come down. The middle of an odd count is a pair with itself.
vreverse_within macro space
        move    x:(R_X)+,a
        move    x:(R_X)+,b
        move    x:(R_X)+,x0
        add     x0,a            a,R_I1
        add     x0,b            b,R_O
        tfr     x0,a            a,R_L
        tst     a               b,R_I2
        jle     _done

        move    #>1,x1
        add     x1,a            (R_L)-
        asr     a               (R_I2)-
        do      a1,_done
        move    space:(R_I1)+,a
        move    space:(R_L)-,b
        move    b,space:(R_O)+
        move    a,space:(R_I2)-
_done
        endm

; Two spaces cannot overlap, so one pass will do.
vreverse_across macro sinp,sout
        move    x:(R_X)+,R_I1
        move    x:(R_X)+,a
        move    x:(R_X)+,b
        add     b,a
        move    a,R_O
        tst     b               sinp:(R_I1)+,a
        jle     _done

        move    (R_O)-
        do      b,_done
        move    a,sout:(R_O)- sinp:(R_I1)+,a
_done
        endm
