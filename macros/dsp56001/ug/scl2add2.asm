;;  NAME
;;      scl2add2 (UG macro) - the sum of two scaled signals
;;
;;  SYNOPSIS
;;      scl2add2 pf,ic,sout,aout0,i1spc,i1adr0,i1gin0,i2spc,i2adr0,i2gin0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_scl2add2_\ic\_ is unique
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      i1spc  = space of the first input, x or y
;;      i1adr0 = address of the first input
;;      i1gin0 = gain of the first input, a fraction
;;      i2spc  = space of the second input, x or y
;;      i2adr0 = address of the second input
;;      i2gin0 = gain of the second input, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name    Meaning                       Initial value
;;      x:(R_X)+   i1adr   address of the first input    i1adr0
;;      x:(R_X)+   i1gin   gain of the first input       i1gin0
;;      y:(R_Y)+   i2adr   address of the second input   i2adr0
;;      y:(R_Y)+   i2gin   gain of the second input      i2gin0
;;      y:(R_Y)+   aout    address of the output         aout0
;;
;;  DESCRIPTION
;;      Mixes two patch points, each with a gain of its own. Each sum is
;;      rounded, so it is within half a unit of the last place, and limited to
;;      full scale. The output may be any of the inputs.
;;
;;      The word behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = limit(round(i1gin * i1spc:i1adr[n]
;;                                     + i2gin * i2spc:i2adr[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      scl2add2 (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;               (dspace)i1spc,(input)i1adr,i1gin,(dspace)i2spc,(input)i2adr,
;;               i2gin
;;
;;  MAXIMUM EXECUTION TIME
;;      114 clock cycles a tick, with code and data on chip, if all three
;;      signals are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      82 clock cycles a tick.
;;
;;  MEMORY USE
;;      10 to 11 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_xib drone,I_NTICK,0
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          oscw orch,1,x,drone,@cos(0.0157),@sin(0.0157),0.4,0
;;          scl2add2 orch,1,y,signal,y,signal,0.5,x,drone,0.25
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/scl2add2.asm
;;
;;  ALU REGISTER USE
;;      a        = the sum
;;      x0 or y0 = each input in turn
;;      x1, y1   = the first and the second gain

scl2add2 macro pf,ic,sout,aout0,i1spc,i1adr0,i1gin0,i2spc,i2adr0,i2gin0
        new_xarg pf\_scl2add2_\ic\_,i1adr,i1adr0
        new_xarg pf\_scl2add2_\ic\_,i1gin,i1gin0
        new_yarg pf\_scl2add2_\ic\_,i2adr,i2adr0
        new_yarg pf\_scl2add2_\ic\_,i2gin,i2gin0
        new_yarg pf\_scl2add2_\ic\_,aout,aout0

; R_I1 can move in parallel with R_O, so it takes an input that is not in the output's space, if there is one.
        if      @scp("i1spc","sout")
        move    x:(R_X)+,R_I2
        move    y:(R_Y)+,R_I1
        scl2add2_tick sout,i2spc,y1,i1spc,x1
        else
        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_I2
        scl2add2_tick sout,i1spc,x1,i2spc,y1
        endif
        endm

; The spaces are those of R_O, R_I1 and R_I2, and each input has the register of its gain. A multiplication fetches the
; sample for the next one, so one register serves both inputs.
scl2add2_tick macro sout,first,first_gain,second,second_gain
        move    x:(R_X)+,x1     y:(R_Y)+,y1
        move    y:(R_Y)+,R_O
        move    second:(R_I2)+,first\0
        mpy     second_gain,first\0,a   first:(R_I1)+,first\0

        do      #I_NTICK,_done
        macr    first_gain,first\0,a    second:(R_I2)+,first\0
        part_two_moves "mpy second_gain,first\0,a","a,sout:(R_O)+","first:(R_I1)+,first\0"
_done
        endm
