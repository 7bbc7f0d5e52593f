;;  NAME
;;      in1a (UG macro) - the left channel of the sound input
;;
;;  SYNOPSIS
;;      in1a pf,ic,ospc,oadr0,sclA0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_in1a_\ic\_ is unique
;;      ospc  = space of the output, x or y
;;      oadr0 = address of the output
;;      sclA0 = gain, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                 Initial value
;;      x:(R_X)+   sclA   gain                    sclA0
;;      y:(R_Y)+   oadr   address of the output   oadr0
;;
;;  DESCRIPTION
;;      Copies the left channel of this tick's input frames to a patch point,
;;      with a gain. Any number of instances may read the same frames, and an
;;      orchestra that has one waits for its input. Each product is rounded, so
;;      it is within half a unit of the last place, and limited to full scale.
;;
;;      Up to two frames behind the tick's are read and not used.
;;
;;  PSEUDO-C NOTATION
;;      in = x:X_SSI_REP;
;;      for (n = 0; n < I_NTICK; n++)
;;          ospc:oadr[n] = limit(round(sclA * y:in[2*n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      in1a (prefix)pf,(instance)ic,(dspace)ospc,(output)oadr,sclA
;;
;;  MAXIMUM EXECUTION TIME
;;      80 clock cycles a tick, with the code and the patch point on chip, if
;;      the output is in y.
;;
;;  MINIMUM EXECUTION TIME
;;      48 clock cycles a tick.
;;
;;  MEMORY USE
;;      8 to 9 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,0.5
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/in1a.asm
;;
;;  ALU REGISTER USE
;;      a  = the product
;;      y0 = the input sample
;;      y1 = the gain

in1a    macro   pf,ic,ospc,oadr0,sclA0
        new_xarg pf\_in1a_\ic\_,sclA,sclA0
        new_yarg pf\_in1a_\ic\_,oadr,oadr0

        move    x:X_SSI_REP,R_I1
        move    #I_NCHANS,N_I1
        move    x:(R_X)+,y1
        move    y:(R_Y)+,R_O
        part_scale_tick ospc,y,(R_I1)+N_I1
        endm
