; An orchestra of the library's unit generators that all but fills the chip: three players, each with an FM voice, a
; plucked string and filtered noise, mixed and sent through an echo. As in any orchestra of this size, most of the code
; and the delay lines lie off chip, and the serial port interrupts for each word of sound.

I_NLARGS equ    16                      ; words of on-chip L memory, for the oscillators' phases

        include 'music_macros'

RATE    equ     44100.0
FADE    equ     1-@xpn(-1/(20*RATE))

; `period` is the string's and `spacing` the echo's, both in samples.
player  macro   name,period,spacing
        new_yeb name\_damped,I_NTICK,0
        new_yeb name\_late,I_NTICK,0
        new_del y,name\_wire,name\_wire_end,period-I_NTICK
        new_del y,name\_room,name\_room_end,spacing-I_NTICK

        asymp    name,1,x,level,FADE,0,0.9,0
        oscgaf   name,1,y,voice,x,level,y,wobble,256,0,0,y,YLI_SIN,255
        scl1add2 name,1,y,voice,y,voice,0.05,x,carrier
        oscgafi  name,1,y,voice,x,level,y,voice,256,0,0,y,YLI_SIN,255

        unoise   name,1,y,noise,period
        dswitch  name,1,x,signal,y,noise,0.7,name\_damped,period
        scl2add2 name,1,x,mix,x,signal,0.4,y,voice,0.3
        delay    name,1,x,signal,x,signal,y,name\_wire,name\_wire,name\_wire_end
        onezero  name,1,y,name\_damped,x,signal,0,0.499,0.499

        biquad   name,1,x,signal,y,noise,0,0,0.02,0.45,-0.9,-0.5,0
        onepole  name,1,y,noise,x,signal,0,0.1,-0.8
        oscg     name,1,x,signal,0.3,0,0.001,0,0,y,YLI_SIN,255
        mul1add2 name,1,x,mix,x,mix,x,signal,y,noise

        scl1add2 name,2,x,mix,y,name\_late,0.3,x,mix
        delay    name,2,y,name\_late,x,mix,y,name\_room,name\_room,name\_room_end
        allpass1 name,1,y,name\_late,y,name\_late,0,0.6
        out2sum  name,1,x,mix,0.3,0.2
        endm

        beg_orch 'busy'
        new_xib carrier,I_NTICK,200/RATE
        new_xib level,I_NTICK,0
        new_xib signal,I_NTICK,0
        new_xib mix,I_NTICK,0
        new_yib wobble,I_NTICK,280/RATE
        new_yib voice,I_NTICK,0
        new_yib noise,I_NTICK,0

        beg_orcl
            player  low,300,700
            player  middle,200,600
            player  high,150,500
        end_orcl
        end_orch 'busy'
