;;  NAME
;;      add2 (UG macro) - the sum of two signals
;;
;;  SYNOPSIS
;;      add2 pf,ic,sout,aout0,i1spc,i1adr0,i2spc,i2adr0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_add2_\ic\_ is unique
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      i1spc  = space of the first input, x or y
;;      i1adr0 = address of the first input
;;      i2spc  = space of the second input, x or y
;;      i2adr0 = address of the second input
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                        Initial value
;;      x:(R_X)+    i1adr   address of the first input     i1adr0
;;      y:(R_Y)+    i2adr   address of the second input    i2adr0
;;      y:(R_Y)+    aout    address of the output          aout0
;;
;;  DESCRIPTION
;;      Adds two patch points, sample by sample. A sum beyond full scale is
;;      limited. The output may be either of the inputs.
;;
;;      The word behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = limit(i1spc:i1adr[n] + i2spc:i2adr[n]);
;;
;;  DSPWRAP ARGUMENT INFO
;;      add2 (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;           (dspace)i1spc,(input)i1adr,(dspace)i2spc,(input)i2adr
;;
;;  MAXIMUM EXECUTION TIME
;;      112 clock cycles a tick, with code and data on chip, if all three
;;      signals are in one space. It is 80 if the output alone is in the other
;;      space, and 78 if the inputs are in different spaces.
;;
;;  MINIMUM EXECUTION TIME
;;      78 clock cycles a tick.
;;
;;  MEMORY USE
;;      8 to 10 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'offset'
;;      new_xib drone,I_NTICK,0
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          oscw orch,1,x,drone,@cos(0.0157),@sin(0.0157),0.1,0
;;          add2 orch,1,y,signal,x,drone,y,signal
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'offset'
;;
;;  SOURCE
;;      macros/dsp56001/ug/add2.asm
;;
;;  ALU REGISTER USE
;;      a        = one input, then the sum
;;      x0 or y0 = the other input

add2    macro   pf,ic,sout,aout0,i1spc,i1adr0,i2spc,i2adr0
        new_xarg pf\_add2_\ic\_,i1adr,i1adr0
        new_yarg pf\_add2_\ic\_,i2adr,i2adr0
        new_yarg pf\_add2_\ic\_,aout,aout0

; R_I1 can move in parallel with R_O, so it takes an input that is not in the output's space, if there is one.
        if      @scp("i1spc","sout")
        move    x:(R_X)+,R_I2
        move    y:(R_Y)+,R_I1
        add2_tick sout,i2spc,i1spc
        else
        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_I2
        add2_tick sout,i1spc,i2spc
        endif
        endm

; The spaces are those of R_O, R_I1 and R_I2. The input at R_I2 goes through x0 or y0, whichever its space can load
; in a parallel move.
add2_tick macro sout,first,second
        move    y:(R_Y)+,R_O
        if      @scp("first","second")
        move    first:(R_I1)+,a
        move    second:(R_I2)+,second\0
        else
        move    first:(R_I1)+,a second:(R_I2)+,second\0
        endif

        do      #I_NTICK,_done
        add     second\0,a      second:(R_I2)+,second\0
        if      @scp("first","sout")
        move    a,sout:(R_O)+
        move    first:(R_I1)+,a
        else
        move    a,sout:(R_O)+   first:(R_I1)+,a
        endif
_done
        endm
