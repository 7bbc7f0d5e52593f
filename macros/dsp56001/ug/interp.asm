;;  NAME
;;      interp (UG macro) - a crossfade between two signals, steered by a third
;;
;;  SYNOPSIS
;;      interp pf,ic,sout,aout0,i1spc,i1adr0,i2spc,i2adr0,i3spc,i3adr0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_interp_\ic\_ is unique
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      i1spc  = space of the first input, x or y
;;      i1adr0 = address of the first input
;;      i2spc  = space of the second input, x or y
;;      i2adr0 = address of the second input
;;      i3spc  = space of the control input, x or y
;;      i3adr0 = address of the control input
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name    Meaning                        Initial value
;;      x:(R_X)+   i1adr   address of the first input     i1adr0
;;      x:(R_X)+   i3adr   address of the control input   i3adr0
;;      y:(R_Y)+   i2adr   address of the second input    i2adr0
;;      y:(R_Y)+   aout    address of the output          aout0
;;
;;  DESCRIPTION
;;      Gives the first input where the control is 0, and moves in a straight
;;      line to the second as the control nears 1. A negative control goes on
;;      along that line the other way. Each result is rounded down, as the Music
;;      Kit's is, by less than one unit of the last place, and limited to full
;;      scale. The output may be any of the inputs.
;;
;;      The word behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          from = i1spc:i1adr[n];
;;          to = i2spc:i2adr[n];
;;          sout:aout[n] = limit(floor(from + i3spc:i3adr[n] * (to - from)));
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      interp (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)i1spc,
;;             (input)i1adr,(dspace)i2spc,(input)i2adr,(dspace)i3spc,
;;             (input)i3adr
;;
;;  MAXIMUM EXECUTION TIME
;;      156 clock cycles a tick, with code and data on chip, if all four signals
;;      are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      122 clock cycles a tick.
;;
;;  MEMORY USE
;;      14 to 16 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_xib tone,I_NTICK,0
;;      new_xib fade,I_NTICK,0
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          oscw orch,1,x,tone,@cos(0.0157),@sin(0.0157),0.5,0
;;          ramp orch,1,x,fade,0,0,@frc(0.5/44100),0
;;          interp orch,1,y,signal,y,signal,x,tone,x,fade
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/interp.asm
;;
;;  ALU REGISTER USE
;;      a        = the result
;;      x0, y0   = the first and the second input
;;      x1 or y1 = the control

interp  macro   pf,ic,sout,aout0,i1spc,i1adr0,i2spc,i2adr0,i3spc,i3adr0
        new_xarg pf\_interp_\ic\_,i1adr,i1adr0
        new_xarg pf\_interp_\ic\_,i3adr,i3adr0
        new_yarg pf\_interp_\ic\_,i2adr,i2adr0
        new_yarg pf\_interp_\ic\_,aout,aout0

; The control goes through R_X, which is borrowed.
        move    x:(R_X)+,R_I2
        move    y:(R_Y)+,R_I1
        lua     (R_X)+,N_X
        move    x:(R_X),R_X
        move    y:(R_Y)+,R_O

; Three operations carry four moves, so two moves share one: the output and the control, the output and the second
; input, or the first input and the control, whichever are in different spaces.
        if      !@scp("i3spc","sout")
        move    i1spc:(R_I2)+,x0
        tfr     x0,a    i3spc:(R_X)+,i3spc\1
        do      #I_NTICK,_done
        mac     -x0,i3spc\1,a   i2spc:(R_I1)+,y0
        mac     y0,i3spc\1,a    i1spc:(R_I2)+,x0
        tfr     x0,a    a,sout:(R_O)+   i3spc:(R_X)+,i3spc\1
_done
        else
        if      !@scp("i2spc","sout")
        move    i1spc:(R_I2)+,sout\0
        move    i3spc:(R_X)+,sout\1
        tfr     sout\0,a        i2spc:(R_I1)+,i2spc\0
        do      #I_NTICK,_done
        mac     -sout\0,sout\1,a        i1spc:(R_I2)+,sout\0
        mac     i2spc\0,sout\1,a        i3spc:(R_X)+,sout\1
        tfr     sout\0,a        a,sout:(R_O)+   i2spc:(R_I1)+,i2spc\0
_done
        else
        part_two_moves move,"i1spc:(R_I2)+,i1spc\0","i3spc:(R_X)+,sout\1"
        tfr     i1spc\0,a
        do      #I_NTICK,_done
        mac     -i1spc\0,sout\1,a       i2spc:(R_I1)+,i1spc\0
        part_two_moves "mac i1spc\0,sout\1,a","i1spc:(R_I2)+,i1spc\0","i3spc:(R_X)+,sout\1"
        tfr     i1spc\0,a       a,sout:(R_O)+
_done
        endif
        endif
        move    N_X,R_X
        nop                             ; the next macro uses R_X at once
        endm
