;;  NAME
;;      delaym (UG macro) - a delay line that wraps by modulo addressing
;;
;;  SYNOPSIS
;;      delaym pf,ic,sout,aout0,sinp,ainp0,sdel,pdel0,mod0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_delaym_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      sdel  = space of the delay line, x or y
;;      pdel0 = address of the oldest sample in the line
;;      mod0  = length of the line less 1, from 0 to 32767
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                        Initial value
;;      x:(R_X)+   aout   address of the output          aout0
;;      x:(R_X)+   pdel   address of the oldest sample   pdel0
;;      y:(R_Y)+   mod    length of the line less 1      mod0
;;      y:(R_Y)+   ainp   address of the input           ainp0
;;
;;  DESCRIPTION
;;      Delays a signal by mod + 1 samples. The line must start at a multiple of
;;      the least power of two that holds it, as DSM arranges. The samples are
;;      not changed. The output may be the input. It is fastest with the line in
;;      one space and both signals in the other.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++) {
;;          in = sinp:ainp[n];
;;          sout:aout[n] = sdel:pdel[0];
;;          sdel:pdel[0] = in;
;;          pdel = start + (pdel - start + 1) % (mod + 1);
;;      }
;;
;;  DSPWRAP ARGUMENT INFO
;;      delaym (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)sinp,
;;             (input)ainp,(dspace)sdel,(address)pdel,mod0
;;
;;  MAXIMUM EXECUTION TIME
;;      154 clock cycles a tick, with code and data on chip, if the line and
;;      both signals are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      90 clock cycles a tick.
;;
;;  MEMORY USE
;;      14 to 16 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      beg_xeb
;;      line: bsm 4000,0
;;      end_xeb
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          delaym orch,1,y,signal,y,signal,x,line,3999
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/delaym.asm
;;
;;  ALU REGISTER USE
;;      a = the input sample
;;      b = the output sample

delaym  macro   pf,ic,sout,aout0,sinp,ainp0,sdel,pdel0,mod0
        new_xarg pf\_delaym_\ic\_,aout,aout0
        new_xarg pf\_delaym_\ic\_,pdel,pdel0
        new_yarg pf\_delaym_\ic\_,mod,mod0
        new_yarg pf\_delaym_\ic\_,ainp,ainp0

        move    x:(R_X)+,R_O
        move    x:(R_X),R_I1
        move    y:(R_Y)+,a

; A modifier of 0 means reverse carry, not a line of one word. That line gets a step of 0.
        tst     a       #1,b1
        teq     a,b
        move    b1,N_I1
        move    a,M_I1
        move    y:(R_Y)+,R_I2
        part_exchange_tick sout,sinp,sdel,(R_I1)+N_I1
        move    M_X,M_I1                ; linear again
        move    R_I1,x:(R_X)+
        endm
