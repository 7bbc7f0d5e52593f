;;  NAME
;;      vrand (AP macro) - uniform noise
;;
;;  SYNOPSIS
;;      vrand pf,ic,sseed,aseed0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_vrand_\ic\_ is unique
;;      sseed  = space of the seed, x or y
;;      aseed0 = address of the seed
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      iout0  = stride of the output
;;      cnt0   = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                  Initial value
;;      x:(R_X)+    aseed   address of the seed      aseed0
;;      x:(R_X)+    aout    address of the output    aout0
;;      x:(R_X)+    iout    stride of the output     iout0
;;      x:(R_X)+    cnt     number of elements       cnt0
;;
;;  DESCRIPTION
;;      Fills a vector with pseudo-random words, spread evenly from -1 to 1,
;;      from a linear congruential generator whose period is 2^24. The last of
;;      them replaces the seed, so that the next call goes on with the series.
;;      A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      seed = sseed:aseed[0];
;;      for (n = 0; n < cnt; n++) {
;;          seed = (5609937*seed + 1) & 0xffffff;
;;          sout:aout[n*iout] = seed;
;;      }
;;      sseed:aseed[0] = seed;
;;
;;  MEMORY USE
;;      18 program words
;;
;;  EXECUTION TIME
;;      2*cnt+18 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vrand (prefix)pf,(instance)ic,
;;            (dspace)sseed,(address)aseed,
;;            (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvrand(aseed, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb seed,1,1234
;;      new_yeb result,32,0
;;      vrand ap,1,x,seed,y,result,1,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vrand.asm

vrand   macro   pf,ic,sseed,aseed0,sout,aout0,iout0,cnt0
        part_vspace sseed
        new_xarg pf\_vrand_\ic\_,aseed,aseed0
        part_voutput pf\_vrand_\ic\_,sout,aout0,iout0,cnt0

; MAC doubles its product and adds it to the seed that is still in a0, which makes the odd multiplier. Only a0
; counts, so what y1 and the rest of a hold does not matter.
_multiplier equ 5609937

        move    x:(R_X)+,R_I1
        move    x:(R_X)+,R_O
        move    x:(R_X)+,N_O
        move    x:(R_X)+,b
        tst     b               sseed:(R_I1),a0
        jle     _done

        move    #>_multiplier/2,x1
        move    #>1,y0
        add     y,a             a0,x0
        mac     x1,x0,a
        do      b,_filled
        add     y,a             a0,x0
        mac     x1,x0,a         x0,sout:(R_O)+N_O
_filled
        move    x0,sseed:(R_I1)
_done
        endm
